import { damaged, fail } from '../model/errors.js'
import { checkRaster } from '../model/limits.js'
import type { ImageSignature } from '../model/signature.js'
import { numberAt, readHeader } from './image-header.js'
import { readSource } from './source.js'
import { toBinary } from './text.js'

const PERCENT_SIGN = 37
const PNG_SIGNATURE_BYTES = 8
/** A chunk's length, name and checksum. */
const PNG_CHUNK_OVERHEAD = 12

/** The value of a hexadecimal digit from its character code, or -1. */
function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48
  const lowerCase = code | 32
  return lowerCase >= 97 && lowerCase <= 102 ? lowerCase - 87 : -1
}

/** Undoes `%xx` escapes. It is a loop because a call back for each escape takes seconds on a large value. */
function percentDecode(text: string): string {
  if (!/%[\da-f]{2}/i.test(text)) return text
  const codes = new Uint16Array(text.length)
  let length = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    const high = code === PERCENT_SIGN && at + 2 < text.length ? hexDigit(text.charCodeAt(at + 1)) : -1
    const low = high < 0 ? -1 : hexDigit(text.charCodeAt(at + 2))
    const isEscape = low >= 0
    codes[length] = isEscape ? high * 16 + low : code
    length++
    if (isEscape) at += 2
  }
  return toBinary(codes.subarray(0, length))
}

/** The content of a data URL, one character a byte. */
export function readDataUrl(dataUrl: string): string {
  const start = dataUrl.indexOf(',') + 1
  const data = percentDecode(dataUrl.slice(start))
  try {
    return /;base64,$/i.test(dataUrl.slice(0, start)) ? atob(data) : data
  } catch {
    return damaged()
  }
}

/** Opens a data URL as the `'image'` kind. */
export function openImage(dataUrl: string): ImageSignature {
  const content = readDataUrl(dataUrl)
  const [format, width, height, whole] =
    readHeader(content) ?? fail('unrecognized', 'The data URL holds no PNG, JPEG, WebP, GIF or SVG image.')
  if (!(whole && width >= 1 && height >= 1)) damaged()
  checkRaster(width, height)
  const source = readSource(content, format)
  return Object.freeze({ kind: 'image', dataUrl, type: `image/${format}`, width, height, ...(source && { source }) })
}

/** Whether an image that opens is plainly a header with no pixels after it, which nothing can draw. */
export function lacksPixels({ type, dataUrl }: ImageSignature): boolean {
  if (type === 'image/jpeg') return !readDataUrl(dataUrl).includes('\xff\xda')
  if (type !== 'image/png') return false
  const png = readDataUrl(dataUrl)
  let at = PNG_SIGNATURE_BYTES
  while (at < png.length) {
    const length = numberAt(png, at, 4)
    if (length && png.startsWith('IDAT', at + 4)) return false
    at += length + PNG_CHUNK_OVERHEAD
  }
  return true
}
