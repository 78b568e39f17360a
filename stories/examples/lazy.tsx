import { SignaturePad } from 'paraph/lazy'
import type { SignatureLocale } from 'paraph/locales'
import type { ReactElement } from 'react'

export function Lazy({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <form method="post">
      <SignaturePad load="intent" name="signature" label={messages.signature} messages={messages} required />
      <button type="submit">Send</button>
    </form>
  )
}
