import type { Meta, StoryObj } from '@storybook/react-vite'
import { OnTheCore } from './examples/core.js'
import core from './examples/core.tsx?raw'
import { Downloads } from './examples/downloads.js'
import downloads from './examples/downloads.tsx?raw'
import { WithDraft } from './examples/draft.js'
import draft from './examples/draft.tsx?raw'
import { WithElement } from './examples/element.js'
import element from './examples/element.tsx?raw'
import { Consent } from './examples/form.js'
import form from './examples/form.tsx?raw'
import { OnTheHook } from './examples/hook.js'
import hook from './examples/hook.tsx?raw'
import { Import } from './examples/import.js'
import importing from './examples/import.tsx?raw'
import { Kiosk, WAYS } from './examples/kiosk.js'
import kiosk from './examples/kiosk.tsx?raw'
import { Lazy } from './examples/lazy.js'
import lazy from './examples/lazy.tsx?raw'
import { Desktop } from './examples/phone.js'
import phone from './examples/phone.tsx?raw'
import { Photo } from './examples/photo.js'
import photo from './examples/photo.tsx?raw'
import { Typed } from './examples/typed.js'
import typed from './examples/typed.tsx?raw'
import { findRelay } from './frame/find-relay.js'
import { messagesOf } from './frame/languages.js'
import { example, sourceFile } from './frame/parameters.js'
import { NO_RELAY, StandInPhone } from './frame/stand-in-phone.js'

export default { title: 'Recipes/Common tasks' } satisfies Meta

/** Send it empty, or with only a dot, and the form is held back. */
export const Form: StoryObj = { name: 'Post it with a form', ...example(Consent, form) }

/** Sign, and reload the page: the draft is still there. This uses react-hook-form, zod and the store. */
export const Draft: StoryObj = { name: 'Keep a draft', ...example(WithDraft, draft) }

/** The value holds the outlines of the letters, so no server needs these fonts. */
export const TypedName: StoryObj = { name: 'Type a name', ...example(Typed, typed) }

/** Try a photo of your own signature on paper. It does not leave the browser. */
export const FromPhoto: StoryObj = { name: 'Use a photo', ...example(Photo, photo) }

/** The second card stands in for the phone that scans the code. */
export const OnPhone: StoryObj = {
  name: 'Sign on a phone',
  loaders: [findRelay],
  parameters: sourceFile(phone),
  render(_, { loaded: { url }, globals }) {
    const messages = messagesOf(globals.language)
    if (!url) return NO_RELAY
    return (
      <StandInPhone url={url} messages={messages}>
        {(link) => <Desktop url={url} link={link} messages={messages} />}
      </StandInPhone>
    )
  },
}

/** Each person finds an empty pad, whichever way the last one signed. */
export const SharedDevice: StoryObj = {
  name: 'Share a device',
  loaders: [findRelay],
  parameters: sourceFile(kiosk),
  render(_, { loaded: { url }, globals }) {
    const messages = messagesOf(globals.language)
    if (!url) return <Kiosk messages={messages} />
    return (
      <StandInPhone url={url} messages={messages}>
        {(_link, byPhone) => <Kiosk methods={[...WAYS, byPhone]} messages={messages} />}
      </StandInPhone>
    )
  },
}

/** It is a real field from the start. The rest of it is fetched as the pointer comes near. */
export const LoadLater: StoryObj = { name: 'Load it later', ...example(Lazy, lazy) }

/** A picture is made from the value, so it is sharp at any size. */
export const Download: StoryObj = { name: 'Download a picture', ...example(Downloads, downloads) }

/** The box starts with what signature_pad stores. */
export const Migrate: StoryObj = { name: 'Import from another library', ...example(Import, importing) }

/** The hook is the pad alone, for a canvas and buttons of your own. */
export const Hook: StoryObj = { name: 'Build your own pad', ...example(OnTheHook, hook) }

/** The same field as a custom element, for Vue, Rails or plain HTML. */
export const Element: StoryObj = { name: 'Use it without React', ...example(WithElement, element) }

/** The core needs only a canvas. */
export const Core: StoryObj = { name: 'Use only the core', ...example(OnTheCore, core) }
