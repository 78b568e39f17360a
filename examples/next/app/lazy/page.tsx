import { SignaturePad } from 'paraph/lazy'
import type { ReactElement } from 'react'

/** The field is in the server's HTML. Its engine is fetched when a pointer or the focus comes near. */
export default function Page(): ReactElement {
  return (
    <form>
      <SignaturePad name="signature" label="Signature" required load="intent" />
      <button>Send</button>
    </form>
  )
}
