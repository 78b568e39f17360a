import type { PdfRef } from '@libpdf/core'
import { pixelsOf, readPng } from 'paraph/png/internal'
import type { Document } from './file/document.js'
import { spaceFor } from './paint.js'

/** With no transparency, a pixel is left out if it is fainter than this, out of 255. */
const FAINTEST = 16

/** Lays the colours on white, and gives a bit for each pixel that is set where the picture is clear. */
function flatten(colors: Uint8Array, alphas: Uint8Array, width: number): Uint8Array {
  const rowBytes = Math.ceil(width / 8)
  const mask = new Uint8Array((rowBytes * alphas.length) / width)
  alphas.forEach((alpha, pixel) => {
    for (let at = 3 * pixel; at < 3 * pixel + 3; at++) colors[at] = 255 - ((255 - colors[at]) * alpha) / 255
    const x = pixel % width
    if (alpha < FAINTEST) mask[((pixel - x) / width) * rowBytes + (x >> 3)] |= 0x80 >> (x & 7)
  })
  return mask
}

/** Adds a PNG, whose size has been checked, to a document as an image. */
export function embedPng(document: Document, file: Uint8Array): PdfRef {
  const png = readPng(file)
  const { colors, alphas } = pixelsOf(png)
  const image = { Type: 'XObject', Subtype: 'Image', Width: png.width, Height: png.height }
  const picture = { ...image, BitsPerComponent: 8, ColorSpace: spaceFor(document, 'DeviceRGB') }
  if (alphas.every((alpha) => alpha === 255)) return document.addStream(colors, picture)
  if (document.claims.isOpaque) {
    const mask = document.addStream(flatten(colors, alphas, png.width), { ...image, ImageMask: true })
    return document.addStream(colors, { ...picture, Mask: mask })
  }
  return document.addStream(colors, {
    ...picture,
    SMask: document.addStream(alphas, { ...picture, ColorSpace: 'DeviceGray' }),
  })
}
