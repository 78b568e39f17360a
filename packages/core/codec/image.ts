import { damaged, fail } from '../model/errors.js'
import { checkRaster } from '../model/limits.js'
import type { ImageSignature } from '../model/signature.js'

type Header = [format: string, width: number, height: number, whole: boolean]

/** Reads an image's format and size, and whether its end is there, without decoding it. */
function readHeader(data: string): Header | undefined {
  const byte = (at: number): number => data.charCodeAt(at)
  const big = (at: number): number => byte(at) * 256 + byte(at + 1)
  const little = (at: number): number => byte(at) + byte(at + 1) * 256
  const long = (at: number): number => little(at) + little(at + 2) * 65536

  if (data.startsWith('\x89PNG'))
    return [
      'png',
      big(16) * 65536 + big(18),
      big(20) * 65536 + big(22),
      data.startsWith('IHDR', 12) && data.includes('IEND'),
    ]
  if (data.startsWith('GIF8')) return ['gif', little(6), little(8), data.includes('\0;')]
  if (data.startsWith('\xff\xd8')) {
    let at = 2
    // Skip to the first start-of-frame marker, over only those segments that have a length.
    while (byte(at) === 255 && /[\xc4\xdb\xdd\xe0-\xff]/.test(data[at + 1]))
      at += byte(at + 1) === 255 ? 1 : 2 + big(at + 2)
    return ['jpeg', big(at + 7), big(at + 5), big(at) >> 2 === 0x3ff0 && data.includes('\xff\xd9', at)]
  }
  if (/^RIFF.{4}WEBPVP8/s.test(data)) {
    const whole = data.length >= long(4) + 8
    if (data[15] === 'X') return ['webp', (long(24) & 0xffffff) + 1, (long(27) & 0xffffff) + 1, whole]
    if (data[15] === 'L') return ['webp', (long(21) & 0x3fff) + 1, ((long(21) >> 14) & 0x3fff) + 1, whole]
    return ['webp', little(26) & 0x3fff, little(28) & 0x3fff, whole]
  }
  const tag = /^\W{0,99}</.test(data) && /<svg\b[^>]*/.exec(data.slice(0, 9999))?.[0]
  if (!tag) return
  const box = /\sviewBox=["']\s*[^\s,]+[\s,]+[^\s,]+[\s,]+([\d.]+)[\s,]+([\d.]+)/.exec(tag)
  const [width, height] = ['width', 'height'].map((name) =>
    Number(RegExp(`\\s${name}=["']([\\d.]+)(px)?["']`).exec(tag)?.[1]),
  )
  const size = width && height ? [width, height] : box ? [+box[1], +box[2]] : [300, 150]
  return ['svg+xml', size[0], size[1], tag.endsWith('/') || data.includes('</svg>')]
}

/** The content of a data URL, one character a byte. */
export function readDataUrl(dataUrl: string): string {
  const start = dataUrl.indexOf(',') + 1
  const data = dataUrl
    .slice(start)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  try {
    return /;base64,$/i.test(dataUrl.slice(0, start)) ? atob(data) : data
  } catch {
    return damaged()
  }
}

/** Opens a data URL as the `'image'` kind. */
export function openImage(dataUrl: string): ImageSignature {
  const [format, width, height, whole] =
    readHeader(readDataUrl(dataUrl)) ?? fail('unrecognized', 'The data URL holds no PNG, JPEG, WebP, GIF or SVG image.')
  if (!(whole && width >= 1 && height >= 1)) damaged()
  checkRaster(width, height)
  return Object.freeze({ kind: 'image', dataUrl, type: `image/${format}`, width, height })
}
