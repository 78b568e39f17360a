import { withEngine } from './load-engine.js'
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

/** The fields of a PDF's form, in the form's order. */
export function listFields(
  pdf: Uint8Array | ArrayBuffer,
  options: { password?: string | undefined } = {},
): Promise<PdfField[]> {
  return withEngine(({ list }) => list(pdf, options.password))
}
