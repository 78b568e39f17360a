import { SignaturePad } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import type { ReactElement } from 'react'

export function Consent({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <form action="/consent" method="post">
      <SignaturePad name="signature" label={messages.signature} messages={messages} required />
      <div className="row">
        <button type="submit">Send</button>
        <button type="reset">Reset</button>
      </div>
    </form>
  )
}
