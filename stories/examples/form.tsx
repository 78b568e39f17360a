import { SignaturePad } from 'paraph'
import type { ReactElement } from 'react'

export function Consent(): ReactElement {
  return (
    <form action="/consent" method="post">
      <SignaturePad name="signature" label="Signature" required />
      <button type="submit">Send</button>
    </form>
  )
}
