import { PdfNumber, PdfStream, type PdfArray } from '@libpdf/core'
import { toObject } from './objects.js'

/** In bytes. No file is long enough to need more for a position. */
const WIDEST = 6

function narrow(table: PdfStream, widths: number[]): void {
  const isKept = widths.flatMap((width) => Array.from({ length: width }, (_, at) => at >= width - WIDEST))
  table.setData(table.getDecodedData().filter((_, at) => isKept[at % isKept.length]))
  table.set('W', toObject(widths.map((width) => Math.min(width, WIDEST))))
}

/** pyHanko writes each position in eight bytes. The library takes such a table for damaged as it reads the widths. */
export function acceptWideTables(): void {
  const { getArray } = PdfStream.prototype
  PdfStream.prototype.getArray = function (this: PdfStream, key, resolver): PdfArray | undefined {
    const items = key === 'W' ? (getArray.call(this, key)?.toArray() ?? []) : []
    const widths = items.map((item) => (item instanceof PdfNumber ? item.value : 0))
    if (widths.length === 3 && Math.max(...widths) > WIDEST && Math.max(...widths) <= 8) narrow(this, widths)
    return getArray.call(this, key, resolver)
  }
}
