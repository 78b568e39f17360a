import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { phone, RemoteSignaturePad, useLiveSignature } from 'paraph/live'
import { sign } from 'paraph/testing'
import { useState, type ReactElement } from 'react'
import { expect, fn } from 'storybook/test'
import { renderSVG } from 'uqr'
import { example } from './docs.js'
import { findRelay } from './find-relay.js'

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
      <div className="card">
        {token && <RemoteSignaturePad url={url} token={token} label="On the phone" fullScreen={false} />}
      </div>
    </div>
  )
}

/** The second card stands in for the phone that scans the code. */
function FieldAndPhone({ url, onChange }: { url: string; onChange(value: string): void }): ReactElement {
  const [token, setToken] = useState<string>()
  function link(next: string): string {
    queueMicrotask(() => setToken(next))
    return `https://example.com/sign#${next}`
  }
  return (
    <div className="columns">
      <div className="card">
        <SignaturePad label="Signature" methods={[phone({ url, link }), 'draw', 'type']} onChange={onChange} />
      </div>
      <div className="card">
        {token && <RemoteSignaturePad url={url} token={token} label="On the phone" fullScreen={false} />}
      </div>
    </div>
  )
}

const NO_RELAY = <p>This story needs the relay that npm start runs.</p>

const SOURCE = `import { SignaturePad } from 'paraph'
import { phone, RemoteSignaturePad } from 'paraph/live'

const byPhone = phone({ url: '', link: (token) => \`/sign#\${token}\` })

export const Field = () => <SignaturePad name="signature" methods={[byPhone, 'draw', 'type']} />

export const PhonePage = () => <RemoteSignaturePad url="" token={location.hash.slice(1)} />`

export default {
  title: 'On a phone',
  loaders: [findRelay],
  render: (_, { loaded }) => (loaded.url ? <BothEnds url={loaded.url} /> : NO_RELAY),
} satisfies Meta

/** `phone()` as a way to sign. */
export const WayToSign: StoryObj<{ onChange(value: string): void }> = {
  args: { onChange: fn() },
  parameters: example(SOURCE),
  render: ({ onChange }, { loaded }) =>
    loaded.url ? <FieldAndPhone url={loaded.url} onChange={onChange} /> : NO_RELAY,
}

/** A desktop of your own, with `useLiveSignature`. */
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
