export { stampPdf } from './stamp-pdf.js'
export type { PdfPlacement } from './placement.js'
