import type { Meta, StoryObj } from '@storybook/react-vite'
import { phone, RemoteSignaturePad } from 'paraph/live'
import { sign } from 'paraph/testing'
import { useState, type ReactElement } from 'react'
import { expect, waitFor, within } from 'storybook/test'
import { example, narrow } from './docs.js'
import { Kiosk, WAYS } from './examples/kiosk.js'
import source from './examples/kiosk.tsx?raw'
import { findRelay } from './find-relay.js'
import { dropSamplePhoto } from './sample-photo.js'

/** The card stands in for a visitor's phone. */
function KioskAndPhone({ url }: { url: string }): ReactElement {
  const [token, setToken] = useState<string>()
  function link(next: string): string {
    queueMicrotask(() => setToken(next))
    return `https://example.com/sign#${next}`
  }
  return (
    <>
      <Kiosk methods={[...WAYS, phone({ url, link })]} />
      {token && (
        <div className="card">
          <RemoteSignaturePad url={url} token={token} label="On the phone" methods={['draw']} fullScreen={false} />
        </div>
      )}
    </>
  )
}

export default {
  title: 'Kiosk',
  decorators: [narrow],
  loaders: [findRelay],
  parameters: example(source),
  render: (_, { loaded }) => (loaded.url ? <KioskAndPhone url={loaded.url} /> : <Kiosk />),
} satisfies Meta

/** A shared device. Each person finds an empty pad, whichever way the last one signed. */
export const SharedDevice: StoryObj = {}

export const SignerAfterSigner: StoryObj = {
  async play({ canvas, canvasElement, userEvent, loaded }) {
    const kiosk = within(canvasElement.querySelector('form')!)
    const button = (name: string): HTMLElement => kiosk.getByRole('button', { name })
    const slowly = { timeout: 20_000 }
    const ways: Record<string, () => Promise<unknown>> = {
      Draw: () => sign(kiosk.getByRole('application')),
      Type: () => userEvent.keyboard('Your Name'),
      Upload: () => dropSamplePhoto(canvasElement),
      Saved: () => userEvent.click(button('Use saved signature 1')),
    }
    if (loaded.url) {
      ways.Phone = async () => {
        await sign(await canvas.findByRole('application', { name: 'On the phone' }, slowly))
        await userEvent.click(canvas.getByText('Done'))
      }
    }

    for (const [way, signThatWay] of Object.entries(ways)) {
      const count = kiosk.queryAllByRole('listitem').length
      await userEvent.click(button(way))
      await signThatWay()
      await kiosk.findByText('Signed. Required.', {}, slowly)
      await userEvent.click(button('Sign in'))
      await waitFor(() => expect(kiosk.getAllByRole('listitem')).toHaveLength(count + 1), slowly)
      await expect(kiosk.getByText('Not signed. Required.')).toBeInTheDocument()
      await expect(button('Draw')).toHaveAttribute('aria-pressed', 'true')
      await expect(button('Undo')).toBeDisabled()
    }
  },
}
