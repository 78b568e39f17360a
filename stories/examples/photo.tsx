import { SignaturePad } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import { upload } from 'paraph/upload'
import type { ReactElement } from 'react'

export function Photo({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <form method="post">
      <SignaturePad
        name="signature"
        label={messages.signature}
        messages={messages}
        methods={[upload(), 'draw']}
        required
      />
      <button type="submit">Send</button>
    </form>
  )
}
