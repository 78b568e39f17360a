import { PdfArray, PdfBool, PdfDict, PdfName, PdfNumber, PdfRef, PdfString, type PdfObject } from '@libpdf/core'
import { operands } from '../area.js'

/** How the names and strings of one object are written. */
export interface Spelling {
  name(name: string): string
  encrypt(bytes: Uint8Array): Uint8Array
}

export const hex = (codes: Iterable<number>, digits = 2): string =>
  `<${Array.from(codes, (code) => code.toString(16).padStart(digits, '0')).join('')}>`

/** An object as text, one character a byte. A stream gives only its entries. */
export function serialize(object: PdfObject, spelling: Spelling): string {
  const inner = (item: PdfObject): string => serialize(item, spelling)
  if (object instanceof PdfName) return spelling.name(object.value)
  // Between brackets, a reader would change a return into a line feed, and so a č into a Ċ.
  if (object instanceof PdfString) return hex(spelling.encrypt(object.bytes))
  if (object instanceof PdfNumber) return operands([object.value])
  if (object instanceof PdfBool) return `${object.value}`
  if (object instanceof PdfRef) return object.toString()
  if (object instanceof PdfArray) return `[${object.toArray().map(inner).join(' ')}]`
  if (object instanceof PdfDict) return `<<${[...object].flat().map(inner).join(' ')}>>`
  return 'null'
}
