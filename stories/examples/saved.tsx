import { saved, SignaturePad } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import type { ReactElement } from 'react'

// An app loads these from the signer's account.
const kept = [sampleSignature(), sampleSignature({ penColor: 'royalblue', maxWidth: 6 })]

export function WithSaved({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <SignaturePad
      name="signature"
      label={messages.signature}
      messages={messages}
      methods={['draw', 'type', saved(kept)]}
    />
  )
}
