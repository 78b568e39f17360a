import { SignaturePad } from 'paraph'
import { ar } from 'paraph/locales'
import type { ReactElement } from 'react'

export function Arabic(): ReactElement {
  return (
    <form method="post" lang="ar" dir="rtl">
      <SignaturePad name="signature" label="التوقيع" messages={ar} required />
      <button type="submit">إرسال</button>
    </form>
  )
}
