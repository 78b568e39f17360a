import { SignaturePad } from 'paraph'
import { useState, type ReactElement } from 'react'

export function Controlled(): ReactElement {
  const [value, setValue] = useState('')
  const description = `The value has ${value.length} characters.`
  return <SignaturePad label="Signature" description={description} value={value} onChange={setValue} />
}
