export { listFields, type PdfField } from './list-fields.js'
export type { PdfMark, PdfPlacement } from './placement.js'
export { stampPdf, type StampOptions } from './stamp-pdf.js'
