import { crc32 } from './envelope.js'
import { numberAt } from './image-header.js'
import { fromBinary } from './text.js'

// "A picture's source" in docs/internals/format.md. A picture is a string of one character a byte.

/** A tEXt chunk's name, and its keyword. */
const PNG_MARK = 'tEXtparaph\0'
/** A chunk has four bytes each for its length, its name and its CRC. */
const FIELD_BYTES = 4
// An empty <defs> draws nothing, and passes the strictest filter of SVG.
const SVG_MARK = '<defs data-paraph="'
const SVG_END = '"/>'
const RECORD = /^([\da-f]{8}) (pQ[\w-]+)$/

const checksum = (text: string): number => crc32(fromBinary(text)) >>> 0
const checksumOf = (picture: string, source: string): string =>
  checksum(picture + source)
    .toString(16)
    .padStart(8, '0')
const bigEndian = (number: number): string =>
  String.fromCharCode(...[24, 16, 8, 0].map((shift) => (number >>> shift) & 0xff))

/** A PNG or an SVG with a compact value in it, tied to the picture by a checksum. */
export function addSource(picture: string, source: string): string {
  const record = `${checksumOf(picture, source)} ${source}`
  const isPng = picture.startsWith('\x89PNG')
  const chunk = PNG_MARK + record
  const at = isPng ? picture.lastIndexOf('IEND') - FIELD_BYTES : picture.lastIndexOf('</svg>')
  const added = isPng
    ? bigEndian(chunk.length - FIELD_BYTES) + chunk + bigEndian(checksum(chunk))
    : SVG_MARK + record + SVG_END
  return picture.slice(0, at) + added + picture.slice(at)
}

/** The value that a picture carries, unless the picture has been changed since. */
export function readSource(picture: string, format: string): string | undefined {
  const isPng = format === 'png'
  const mark = isPng ? PNG_MARK : SVG_MARK
  const at = isPng || format === 'svg+xml' ? picture.lastIndexOf(mark) : -1
  if (at < 0) return undefined
  const start = isPng ? at - FIELD_BYTES : at
  const recordEnd = isPng ? at + FIELD_BYTES + numberAt(picture, start, FIELD_BYTES) : picture.indexOf(SVG_END, at)
  const [, sum, source] = RECORD.exec(picture.slice(at + mark.length, recordEnd)) ?? []
  if (!source) return undefined
  const bare = picture.slice(0, start) + picture.slice(recordEnd + (isPng ? FIELD_BYTES : SVG_END.length))
  return sum === checksumOf(bare, source) ? source : undefined
}
