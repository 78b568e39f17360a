import { MAX_PIXELS, MAX_SIDE } from '../model/limits.js'

/** An image's format, its size as it is shown, and whether its end is there. */
export type Header = [format: string, width: number, height: number, whole: boolean]

/** CSS px in each absolute unit. */
export const PX_PER_UNIT: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
}

const ORIENTATION_TAG = 0x112
const EXIF_ENTRY_BYTES = 12
/** What a browser gives an SVG that states no size. */
const DEFAULT_SVG_SIZE = [300, 150]

/** Reads `count` bytes as an unsigned number. Past the end it is `NaN`. */
export function numberAt(data: string, at: number, count: number, littleEndian = false): number {
  let number = 0
  for (let index = 0; index < count; index++)
    number = number * 256 + data.charCodeAt(at + (littleEndian ? count - 1 - index : index))
  return number
}

/** Whether EXIF data turns the picture by a quarter, as orientations 5 to 8 do. */
function isTurned(exif: string): boolean {
  const read = (at: number, count: number): number => numberAt(exif, at, count, exif[0] === 'I')
  const directory = read(4, 4)
  const end = Math.min(exif.length, directory + 2 + read(directory, 2) * EXIF_ENTRY_BYTES)
  for (let entry = directory + 2; entry < end; entry += EXIF_ENTRY_BYTES) {
    const orientation = read(entry + 8, 2)
    if (read(entry, 2) === ORIENTATION_TAG) return orientation >= 5 && orientation <= 8
  }
  return false
}

function readJpeg(data: string): Header {
  let at = 2
  let exif = ''
  // Skip to the first start-of-frame marker, over fill bytes and only those segments that have a length.
  while (data[at] === '\xff') {
    const marker = data.charCodeAt(at + 1)
    if (!(marker >= 0xe0 || marker === 0xc4 || marker === 0xdb || marker === 0xdd)) break
    const next = marker === 0xff ? at + 1 : at + 2 + numberAt(data, at + 2, 2)
    if (marker === 0xe1 && data.startsWith('Exif\0', at + 4)) exif ||= data.slice(at + 10, next)
    at = next
  }
  const height = numberAt(data, at + 5, 2)
  const width = numberAt(data, at + 7, 2)
  const whole = numberAt(data, at, 2) >> 2 === 0xffc0 >> 2 && data.includes('\xff\xd9', at)
  return isTurned(exif) ? ['jpeg', height, width, whole] : ['jpeg', width, height, whole]
}

function readWebp(data: string): Header {
  const read = (at: number, count: number): number => numberAt(data, at, count, true)
  const whole = data.length >= read(4, 4) + 8
  if (data[15] === 'X') return ['webp', read(24, 3) + 1, read(27, 3) + 1, whole]
  if (data[15] === 'L') return ['webp', (read(21, 4) & 0x3fff) + 1, ((read(21, 4) >> 14) & 0x3fff) + 1, whole]
  return ['webp', read(26, 2) & 0x3fff, read(28, 2) & 0x3fff, whole]
}

function svgSize(tag: string): number[] {
  const sides = ['width', 'height'].map((name) => RegExp(`\\s${name}=["']([\\d.]+)([a-z]*)["']`).exec(tag))
  const [width, height] = sides.map((side) => (side ? +side[1] * PX_PER_UNIT[side[2]] : NaN))
  const isInPx = sides.every((side) => side && PX_PER_UNIT[side[2]] === 1)
  const fits = Math.min(width, height) >= 1 && Math.max(width, height) <= MAX_SIDE && width * height <= MAX_PIXELS
  // A size in other units gives way when it is past the limits, since a stored value must go on opening.
  if (fits || (isInPx && width && height)) return [width, height]
  const box = /\sviewBox=["']\s*[^\s,]+[\s,]+[^\s,]+[\s,]+([\d.]+)[\s,]+([\d.]+)/.exec(tag)
  return box ? [+box[1], +box[2]] : DEFAULT_SVG_SIZE
}

/** Reads an image's header from its content, one character a byte, without decoding it. */
export function readHeader(data: string): Header | undefined {
  if (data.startsWith('\x89PNG'))
    return ['png', numberAt(data, 16, 4), numberAt(data, 20, 4), data.startsWith('IHDR', 12) && data.includes('IEND')]
  if (data.startsWith('GIF8'))
    return ['gif', numberAt(data, 6, 2, true), numberAt(data, 8, 2, true), data.includes('\0;')]
  if (data.startsWith('\xff\xd8')) return readJpeg(data)
  if (/^RIFF.{4}WEBPVP8/s.test(data)) return readWebp(data)
  const tag = /^\W{0,99}</.test(data) && /<svg\b[^>]*/.exec(data.slice(0, 9999))?.[0]
  if (!tag) return
  const [width, height] = svgSize(tag)
  return ['svg+xml', width, height, tag.endsWith('/') || data.includes('</svg>')]
}
