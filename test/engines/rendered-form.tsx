import { SignaturePad } from 'paraph'

export const renderedForm = (
  <form>
    <SignaturePad name="signature" />
  </form>
)
