import { SignaturePad, SignatureView } from 'paraph'
import { useState } from 'react'

export { Countersign, policy } from 'recipe:content-security-policy'

export const Reopened = (props) => <SignaturePad name="signature" label="Signature" {...props} />

/** Its view comes and changes after hydration, which is when React would write HTML. */
export function Mirrored({ nonce }) {
  const [value, setValue] = useState('')
  return (
    <>
      <SignaturePad name="signature" label="Signature" nonce={nonce} onChange={setValue} />
      {value && <SignatureView value={value} />}
    </>
  )
}
