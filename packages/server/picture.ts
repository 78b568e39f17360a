import type { Canvas, Image } from '@napi-rs/canvas'
import { SignatureError, type ImageSignature } from 'paraph/core'
import { checkRaster, fail } from 'paraph/core/internal'
import { openContext, type CanvasLibrary } from './canvas.js'
import { bytesOf } from './image-bytes.js'
import { bitmapsIn, paintMarks } from './svg/paint.js'
import { readSvg } from './svg/read.js'
import type { Bitmap } from './svg/scene.js'

interface Area {
  width: number
  height: number
}

const THUMBNAIL_SCALE = 1 / 8
const THUMBNAIL_PAINT_SIDE = 1200

/** Decoders enlarge a GIF to hold its first frame, so the size in its header is not enough to go by. */
function checkFirstFrame(gif: Buffer): void {
  let at = 13 + (gif[10] & 0x80 ? 3 << ((gif[10] & 7) + 1) : 0)
  while (gif[at] === 0x21) {
    at += 2
    while (gif[at]) at += gif[at] + 1
    at++
  }
  if (gif[at] !== 0x2c || at + 9 > gif.length) fail('damaged', 'The GIF has no frame.')
  const [left, top, width, height] = [1, 3, 5, 7].map((offset) => gif.readUInt16LE(at + offset))
  checkRaster(left + width, top + height)
}

/** The library only ever gets bytes, which it cannot take for a path or a URL. */
async function decodeBitmap({ loadImage }: CanvasLibrary, image: ImageSignature): Promise<Image> {
  const bytes = bytesOf(image)
  if (image.type === 'image/gif') checkFirstFrame(bytes)
  try {
    return await loadImage(bytes)
  } catch (cause) {
    throw new SignatureError('damaged', `The ${image.type} image could not be decoded.`, { cause })
  }
}

/** Shapes far smaller than a pixel are skipped, so an SVG that shrinks a great deal is painted larger and then shrunk. */
function svgScale({ width, height }: Area, area: Area): number {
  const scale = Math.min(area.width / width, area.height / height)
  return scale < THUMBNAIL_SCALE ? Math.max(scale, THUMBNAIL_PAINT_SIDE / Math.max(width, height)) : scale
}

/** The library's own SVG renderer knows no style sheets, cannot shape text and has no bound on its work. */
async function drawSvg(library: CanvasLibrary, image: ImageSignature, area: Area): Promise<Canvas> {
  const marks = readSvg(image)
  const bitmaps = new Map<Bitmap, Image>()
  for (const bitmap of bitmapsIn(marks)) bitmaps.set(bitmap, await decodeBitmap(library, bitmap.image))
  const scale = svgScale(image, area)
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * scale)))
  const context = openContext(library, width, height)
  paintMarks({ library, context, bitmaps, view: [width / image.width, 0, 0, height / image.height, 0, 0] }, marks)
  return context.canvas
}

/** Decodes an image whose header has been checked, to be drawn within `area` px. */
export function decodePicture(library: CanvasLibrary, image: ImageSignature, area: Area): Promise<Image | Canvas> {
  return image.type === 'image/svg+xml' ? drawSvg(library, image, area) : decodeBitmap(library, image)
}
