// A picture may carry the strokes that it was made from. Anyone can write those, so they count only if they are its ink.
import { originalOf } from '../codec/embed.js'
import { extentOf } from '../geometry/extent.js'
import { emptyRectangle, include } from '../geometry/vector.js'
import type { DrawnSignature, Signature } from '../model/signature.js'
import { paintSignature, type Picture } from '../render/paint.js'
import { openCanvas } from '../render/raster.js'

/** The two are compared at no more than this size. */
const LONGER_SIDE_PX = 500
/** Out of 255. A pixel that differs from the ground by more is ink. */
const INK_LEVEL = 24
/** Ink may be this far from its counterpart, and this share of it may have none. */
const NEAR_PX = [0, -1, 1, -2, 2, -3, 3]
const STRAY_SHARE = 0.005

/** The numbers of the pixels that differ from the ground, whose colour is that of the median pixel. */
function inkOn(context: CanvasRenderingContext2D): Set<number> {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height)
  const pixels = new Uint32Array(data.buffer)
  const sampled = pixels.filter((_, at) => at % 97 === 0).sort()
  const ground = 4 * pixels.indexOf(sampled[sampled.length >> 1])
  const ink = new Set<number>()
  data.forEach((level, at) => {
    // The colour of a pixel that is all but clear means nothing.
    const weight = at % 4 === 3 ? 1 : data[at | 3] / 255
    if (weight * Math.abs(level - data[ground + (at % 4)]) > INK_LEVEL) ink.add(at >> 2)
  })
  return ink
}

function showsStrokes(picture: HTMLImageElement, size: Picture, strokes: DrawnSignature): boolean {
  const shrink = Math.min(1, LONGER_SIDE_PX / Math.max(size.width, size.height))
  const [width, height] = [Math.ceil(size.width * shrink), Math.ceil(size.height * shrink)]
  const context = openCanvas(width, height)
  context.imageSmoothingQuality = 'high'
  context.drawImage(picture, 0, 0, width, height)
  const shown = inkOn(context)

  // The picture may be cropped or padded, so the strokes are laid over the box of its ink.
  const box = emptyRectangle()
  for (const at of shown) include(box, (at % width) + 0.5, Math.floor(at / width) + 0.5, 0.5)
  const { bounds } = extentOf(strokes)
  const scale = Math.max(box.right - box.left, box.bottom - box.top) / Math.max(bounds.width, bounds.height)
  const x = (box.left + box.right) / 2 - scale * (bounds.x + bounds.width / 2)
  const y = (box.top + box.bottom) / 2 - scale * (bounds.y + bounds.height / 2)
  context.clearRect(0, 0, width, height)
  context.setTransform(scale, 0, 0, scale, x, y)
  paintSignature(context, strokes, {}, '#000')
  const drawn = inkOn(context)

  function isAllIn(ink: Set<number>, other: Set<number>): boolean {
    const isNear = (at: number): boolean => NEAR_PX.some((dy) => NEAR_PX.some((dx) => other.has(at + dy * width + dx)))
    return ink.size > 0 && [...ink].filter((at) => !isNear(at)).length <= STRAY_SHARE * ink.size
  }
  return isAllIn(shown, drawn) && isAllIn(drawn, shown)
}

/** What a stroke on this signature is added to. `picture` is what the pad shows for it, if it shows a picture. */
export function takeUp(shown: Signature, picture: HTMLImageElement | undefined): Signature {
  const original = originalOf(shown)
  if (shown.kind !== 'image' || original.kind !== 'drawn' || !picture) return original
  try {
    return showsStrokes(picture, shown, original) ? original : shown
  } catch {
    // The browser withholds the pixels.
    return shown
  }
}
