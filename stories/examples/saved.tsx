import { saved, SignaturePad } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import type { ReactElement } from 'react'

// An app loads these from the signer's account.
const kept = [sampleSignature(), sampleSignature({ penColor: 'royalblue', maxWidth: 6 })]

export function WithSaved(): ReactElement {
  return <SignaturePad name="signature" label="Signature" methods={['draw', 'type', saved(kept)]} />
}
