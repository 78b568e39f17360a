import { SignaturePad } from 'paraph'
import { ar } from 'paraph/locales'
import type { ReactElement } from 'react'

export function Arabic(): ReactElement {
  return <SignaturePad name="signature" label="التوقيع" lang="ar" dir="rtl" messages={ar} />
}
