import html2canvas from 'html2canvas'
import { SignaturePad, SignatureView } from 'paraph'
import { useState } from 'react'

export { Initials } from 'recipe:tailwind'

window.html2canvas = html2canvas

export function Field(props) {
  const [value, setValue] = useState('')
  return (
    <form style={{ padding: 16 }}>
      <SignaturePad name="signature" label="Signature" description="As on your card." onChange={setValue} {...props} />
      <SignatureView value={value} id="view" />
    </form>
  )
}
