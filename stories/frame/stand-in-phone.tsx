import { phone, RemoteSignaturePad } from 'paraph/live'
import type { SignatureLocale } from 'paraph/locales'
import type { SigningMethod } from 'paraph'
import { useState, type ReactElement } from 'react'

interface StandInProps {
  url: string
  messages: SignatureLocale
  /** The desktop's side, given the link to make and the way to sign that makes it. */
  children(link: (token: string) => string, method: SigningMethod): ReactElement
}

/** The relay listens only on this computer, so a card takes the place of the phone that scans the code. */
export function StandInPhone({ url, messages, children }: StandInProps): ReactElement {
  const [token, setToken] = useState<string>()
  function link(next: string): string {
    queueMicrotask(() => setToken(next))
    return `https://example.com/sign#${next}`
  }
  return (
    <div className="stack">
      {children(link, phone({ url, link }))}
      {token && (
        <div className="card">
          <RemoteSignaturePad
            url={url}
            token={token}
            label="On the phone"
            methods={['draw']}
            messages={messages}
            fullScreen={false}
          />
        </div>
      )}
    </div>
  )
}

export const NO_RELAY: ReactElement = (
  <p>Signing on a phone needs a relay. Start the playground with npm start to try it.</p>
)
