import { PdfArray, PdfName, PdfStream } from '@libpdf/core'
import { fail } from 'paraph/core/internal'
import { inflate } from 'paraph/png/internal'

const MAX_UNPACKED_BYTES = 32_000_000
/** Deflate packs by no more than this. */
const BEST_RATIO = 1100
const EXPANDING = /^(Fl|LZW|RunLength|RL)/

function isTooLong(stream: PdfStream): boolean {
  const filter = stream.get('Filter')
  const names = (filter instanceof PdfArray ? filter.toArray() : [filter]).map((one) =>
    one instanceof PdfName ? one.value : '',
  )
  if (names.filter((name) => EXPANDING.test(name)).length > 1) return true
  if (!names[0]?.startsWith('Fl') || stream.data.length * BEST_RATIO < MAX_UNPACKED_BYTES) return false
  try {
    return !inflate(stream.data, MAX_UNPACKED_BYTES)
  } catch {
    // What comes before the damage is within the limit.
    return false
  }
}

/** The library unpacks a stream whatever its size, and has no option for that. */
export function limitUnpacking(): void {
  const { getDecodedData } = PdfStream.prototype
  PdfStream.prototype.getDecodedData = function (this: PdfStream): Uint8Array {
    return isTooLong(this)
      ? fail('too-large', 'A part of the PDF unpacks to more than the limit of 32 MB.')
      : getDecodedData.call(this)
  }
}
