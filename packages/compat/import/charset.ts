import { fromUtf8 } from 'paraph/core/codec/internal'
import { refuseUnknown } from './refusals.js'

/** Throws on what is not UTF-16. It does without `TextDecoder`, which Jest's jsdom lacks. */
function fromUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const characters: string[] = []
  for (let at = 0; at < bytes.length; at += 2) characters.push(String.fromCharCode(view.getUint16(at, littleEndian)))
  const text = characters.join('')
  if (/\p{Surrogate}/u.test(text)) throw new RangeError('The text holds half a surrogate pair.')
  return text.replace(/^\ufeff/, '')
}

/** Throws on what is not UTF-32. */
function fromUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const characterAt = (index: number): string => String.fromCodePoint(view.getUint32(4 * index, littleEndian))
  return Array.from({ length: bytes.length / 4 }, (_, index) => characterAt(index)).join('')
}

/** A byte as a letter: F and E for those of a byte-order mark, 0 for zero, and x for any other. */
function shapeOf(byte: number): string {
  if (byte === 0xff) return 'F'
  if (byte === 0xfe) return 'E'
  return byte ? 'x' : '0'
}

/** The text in a file: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
export function textOf(bytes: Uint8Array): string {
  // Every format starts with an ASCII character, so without a mark the zeros give the width away.
  const start = bytes.subarray(0, 4)
  const shape = Array.from(start, shapeOf).join('')
  const isWide = /^(FE00|x000|00EF|000x)/.test(shape) && bytes.length % 4 === 0
  try {
    if (isWide) return fromUtf32(bytes, shape[0] !== '0')
    if (/^(FE|x0)/.test(shape)) return fromUtf16(bytes, true)
    if (/^(EF|0x)/.test(shape)) return fromUtf16(bytes, false)
    return fromUtf8(bytes, { fatal: true })
  } catch {
    const hex = Array.from(start, (byte) => byte.toString(16).padStart(2, '0')).join(' ')
    return refuseUnknown(`Found ${bytes.length} bytes that start ${hex} and are not Unicode text.`)
  }
}
