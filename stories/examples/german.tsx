import { SignaturePad } from 'paraph'
import { de } from 'paraph/locales'
import type { ReactElement } from 'react'

export function German(): ReactElement {
  return <SignaturePad name="signature" label="Unterschrift" lang="de" messages={de} />
}
