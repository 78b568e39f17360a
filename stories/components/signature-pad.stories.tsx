import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad, type SignaturePadProps } from 'paraph'
import { example, liveSourceOf, padControls, propsOf } from '../frame/parameters.js'
import { Arabic } from '../examples/arabic.js'
import arabic from '../examples/arabic.tsx?raw'
import { Controlled } from '../examples/controlled.js'
import controlled from '../examples/controlled.tsx?raw'
import { WithOwnMethod } from '../examples/own-method.js'
import ownMethod from '../examples/own-method.tsx?raw'
import { WithSaved } from '../examples/saved.js'
import saved from '../examples/saved.tsx?raw'

/**
 * A signature field that acts as a native form control does. It fills its container's width, and needs no CSS import.
 * Besides the props below, `className`, `style`, data attributes and DOM events go to its root element.
 */
const meta: Meta<SignaturePadProps> = {
  title: 'Components/SignaturePad',
  tags: ['autodocs'],
  component: SignaturePad,
  argTypes: padControls,
  render: (args, context) => (
    <form method="post">
      <SignaturePad {...propsOf(args, context)} />
      <button type="submit">Send</button>
    </form>
  ),
}
export default meta

export const Basic: StoryObj<SignaturePadProps> = {
  args: { name: 'signature', label: 'Signature', required: true },
  parameters: liveSourceOf('SignaturePad'),
}

/** With `value` and `onChange`, the app holds the string. */
export const InState: StoryObj = {
  name: 'Controlled',
  ...example(Controlled, controlled),
}

/** `saved` offers signatures that the app has kept. Nothing is signed until one is tapped. */
export const Saved: StoryObj = {
  name: 'Saved signatures',
  ...example(WithSaved, saved),
}

/** A way to sign is an id, a label and a panel that calls `sign`. */
export const OwnMethod: StoryObj = {
  name: 'Your own way to sign',
  ...example(WithOwnMethod, ownMethod),
}

/** The layout follows `dir`, on the pad or above it. The ink is never mirrored. */
export const RightToLeft: StoryObj = {
  name: 'Right to left',
  ...example(Arabic, arabic),
}
