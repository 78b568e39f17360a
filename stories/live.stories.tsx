import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { RemoteSignaturePad, useLiveSignature } from 'paraph/live'
import { sign } from 'paraph/testing'
import type { ReactElement } from 'react'
import { expect } from 'storybook/test'
import { renderSVG } from 'uqr'

function BothEnds({ url }: { url: string }): ReactElement {
  const { token, status, ink, clear, cancel, restart } = useLiveSignature({ url })
  return (
    <div className="columns">
      <div className="card stack">
        <SignaturePad label={`On the desktop: ${status}`} value={ink} readOnly />
        <div className="row">
          {token && (
            <img
              width={110}
              alt="A QR code of the link"
              src={`data:image/svg+xml,${encodeURIComponent(renderSVG(`https://example.com/sign#${token}`))}`}
            />
          )}
          <button onClick={clear}>Clear the phone</button>
          <button onClick={cancel}>Cancel</button>
          <button onClick={restart}>Restart</button>
        </div>
      </div>
      <div className="card">{token && <RemoteSignaturePad url={url} token={token} label="On the phone" />}</div>
    </div>
  )
}

async function findRelay(): Promise<{ url?: string }> {
  const text = await (await fetch('/relay-url')).text()
  return text.startsWith('http') ? { url: text } : {}
}

export default {
  title: 'On a phone',
  loaders: [findRelay],
  render: (_, { loaded }) =>
    loaded.url ? <BothEnds url={loaded.url} /> : <p>This story needs the relay that npm start runs.</p>,
} satisfies Meta

export const Live: StoryObj = {}

export const Delivered: StoryObj = {
  async play({ canvas, userEvent, loaded }) {
    // A built Storybook has no relay.
    if (!loaded.url && import.meta.env.PROD) return
    await sign(await canvas.findByRole('application', { name: 'On the phone' }, { timeout: 20_000 }))
    await userEvent.click(canvas.getByText('Done'))
    await expect(await canvas.findByText(/Signature delivered/, {}, { timeout: 20_000 })).toBeVisible()
    await expect(canvas.getByText('On the desktop: done')).toBeVisible()
  },
}
