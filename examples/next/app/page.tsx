import { SignaturePad, SignatureView } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import type { ReactElement } from 'react'
import { ConsentForm } from './consent-form'

// A server component can use the pad and the view directly.
export default function Page(): ReactElement {
  return (
    <main>
      <ConsentForm />
      <SignaturePad name="witness" label="Witness" />
      <SignatureView value={sampleSignature()} height={80} />
    </main>
  )
}
