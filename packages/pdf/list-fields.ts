import { asRefusal, openPdf } from './document.js'
import { fieldsOf, isFilled } from './fields.js'
import { boxOfWidget } from './page-geometry.js'
import type { Box, FieldType } from './placement.js'

/** A field of a PDF's form. */
export interface PdfField {
  /** Its full name, as a mark's `field` takes it. */
  name: string
  /** A signature, text or button field can take a mark. */
  type: FieldType
  /** It has a value, a digital signature or a mark. */
  filled: boolean
  /** Each place where it is shown, measured as `stampPdf` measures a box. */
  boxes: Box[]
}

async function list(pdf: Uint8Array | ArrayBuffer, password: string | undefined): Promise<PdfField[]> {
  const document = await openPdf(pdf, password)
  return [...fieldsOf(document).values()].map((field) => ({
    name: field.name,
    type: field.type,
    filled: isFilled(document, field),
    boxes: field.widgets.map(({ page, widget }) => boxOfWidget(document, page, widget)),
  }))
}

/** The fields of a PDF's form, in the form's order. */
export function listFields(
  pdf: Uint8Array | ArrayBuffer,
  options: { password?: string | undefined } = {},
): Promise<PdfField[]> {
  return list(pdf, options.password).catch(asRefusal)
}
