// What has to be known of a file's tables of objects before the library reads them.
import { fromBinary, toBinary } from 'paraph/core/codec/internal'

/** A trailer fits in this. */
const TRAILER_BYTES = 4096
/** How far from where it is said to be a table is looked for. */
const NEAR_BYTES = 16
/** Tables may point to each other in a circle. */
const MAX_SECTIONS = 1000

const ENCRYPTED = /\/Encrypt\s*(\d|<<)/

const textAt = (bytes: Uint8Array, from: number, length: number): string =>
  toBinary(bytes.subarray(from, from + length))

function indexOf(bytes: Uint8Array, word: string, from: number): number {
  let at = bytes.indexOf(word.charCodeAt(0), from)
  while (at >= 0 && textAt(bytes, at, word.length) !== word) at = bytes.indexOf(word.charCodeAt(0), at + 1)
  return at
}

/** The end of a file, less any padding, and where that begins. */
export function tailOf(bytes: Uint8Array): { at: number; text: string } {
  let end = bytes.length
  while (end && bytes[end - 1] <= 0x20) end--
  const at = Math.max(0, end - 16 * TRAILER_BYTES)
  return { at, text: textAt(bytes, at, end - at) }
}

/** A number in the file that says where a table is. */
interface Pointer {
  at: number
  digits: string
}

function pointerIn(text: string, at: number, pattern: RegExp): Pointer | undefined {
  const match = [...text.matchAll(pattern)].at(-1)
  return match && { at: at + match.index + match[0].length - match[1].length, digits: match[1] }
}

/**
 * Gives a copy of a file whose pointers are exact, and what its trailers say of it. node-signpdf points just
 * beside its table. Viewers forgive that, and the library would take the file for damaged and write it anew.
 */
export function withExactPointers(original: Uint8Array): {
  bytes: Uint8Array
  objectCount: number
  isEncrypted: boolean
} {
  let bytes = original
  let objectCount = 0
  const tail = tailOf(original)
  let isEncrypted = ENCRYPTED.test(tail.text)
  let pointer = pointerIn(tail.text, tail.at, /startxref\s+(\d+)/g)
  for (let section = 0; pointer && section < MAX_SECTIONS; section++) {
    const stated = Number(pointer.digits)
    const from = Math.max(0, stated - NEAR_BYTES)
    const found = textAt(original, from, 2 * NEAR_BYTES).search(/(?<!start)xref\s/)
    const exact = `${from + found}`.padStart(pointer.digits.length, '0')
    if (found >= 0 && exact !== pointer.digits && exact.length === pointer.digits.length) {
      if (bytes === original) bytes = Uint8Array.from(original)
      bytes.set(fromBinary(exact), pointer.at)
    }
    const trailerAt = found < 0 ? stated : indexOf(original, 'trailer', from)
    const [trailer] = textAt(original, trailerAt, TRAILER_BYTES).split(/startxref|stream/)
    objectCount = Math.max(objectCount, Number(/\/Size\s+(\d+)/.exec(trailer)?.[1] ?? 0))
    isEncrypted ||= ENCRYPTED.test(trailer)
    pointer = pointerIn(trailer, trailerAt, /\/Prev\s+(\d+)/g)
  }
  return { bytes, objectCount, isEncrypted }
}

/** A copy of a file that has no pointer to its table, so that the library finds its objects by searching. */
export function withoutPointer(original: Uint8Array): Uint8Array {
  const { at, text } = tailOf(original)
  const bytes = Uint8Array.from(original)
  bytes.set(fromBinary(text.replaceAll('startxref', '%        ')), at)
  return bytes
}
