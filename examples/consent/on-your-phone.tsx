import { SignaturePad } from 'paraph'
import { useLiveSignature, type LiveStatus } from 'paraph/live'
import { useState, type ReactElement } from 'react'
import { renderSVG } from 'uqr'

const SAYS: Partial<Record<LiveStatus, string>> = {
  connecting: 'Connecting…',
  waiting: 'Scan the code with your phone.',
  signing: 'Sign on your phone, then press Done there.',
}

function Signing({ onComplete }: { onComplete(value: string): void }): ReactElement {
  const { token, status, ink, clear, cancel, restart } = useLiveSignature({ url: location.origin, onComplete })
  const link = `${location.origin}/sign#${token}`
  // It stays mounted when the signing is over, to tell a phone that missed the news.
  if (!SAYS[status])
    return (
      <button type="button" onClick={restart}>
        Sign on your phone again
      </button>
    )
  return (
    <section className="live" aria-label="Signing on your phone">
      {token && (
        <a href={link} target="_blank" rel="noreferrer">
          <img
            src={`data:image/svg+xml,${encodeURIComponent(renderSVG(link, { border: 4 }))}`}
            alt="The link to sign on your phone"
          />
        </a>
      )}
      <SignaturePad value={ink} readOnly aria-label="The ink on your phone" />
      <p role="status">{SAYS[status]}</p>
      <div>
        <button type="button" onClick={clear}>
          Clear the phone
        </button>{' '}
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    </section>
  )
}

/** Offers a QR code, shows the ink as it comes, and hands over the value at Done. */
export function OnYourPhone({ onComplete }: { onComplete(value: string): void }): ReactElement {
  const [asked, setAsked] = useState(false)
  return asked ? (
    <Signing onComplete={onComplete} />
  ) : (
    <button type="button" onClick={() => setAsked(true)}>
      Sign on your phone
    </button>
  )
}
