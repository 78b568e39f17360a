import { SignaturePad } from 'paraph'
import { phone, RemoteSignaturePad } from 'paraph/live'
import type { SignatureLocale } from 'paraph/locales'
import type { ReactElement } from 'react'

interface Props {
  /** The relay's origin. */
  url: string
  /** The page below, such as `/sign#${token}`. */
  link(token: string): string
  messages: SignatureLocale
}

export function Desktop({ url, link, messages }: Props): ReactElement {
  return (
    <form method="post">
      <SignaturePad
        name="signature"
        label={messages.signature}
        messages={messages}
        methods={[phone({ url, link }), 'draw', 'type']}
        required
      />
      <button type="submit">Send</button>
    </form>
  )
}

export function PhonePage({ url, messages }: Props): ReactElement {
  return <RemoteSignaturePad url={url} token={location.hash.slice(1)} messages={messages} />
}
