import { extentOf, sizeOf, TEXT_SIZE } from '../geometry/extent.js'
import type { ImageSignature, TypedSignature } from '../model/signature.js'
import type { Picture } from '../render/paint.js'
import { fitScale } from './viewport.js'

/** How far down a pad its line is. The widget's style sheet draws it there. */
const LINE_SHARE = 0.75
/** How far down a traced signature its letters usually stand. */
const FOOT_SHARE = 0.82
const SIDE_MARGIN_PX = 32
const EDGE_MARGIN_PX = 4

/** Where a name or a picture goes on a pad: pad = signature * scale + (x, y). Lettering stands on the line. */
export function placeOnPad(
  signature: TypedSignature | ImageSignature,
  pad: Picture,
): { x: number; y: number; scale: number } {
  const size = sizeOf(signature)
  const centred = (side: keyof Picture, scale: number): number => (pad[side] - size[side] * scale) / 2
  // Any other picture may be of a whole pad, with its own margins.
  if (signature.kind === 'image' && !signature.outlines) {
    const scale = fitScale(pad, size)
    return { x: centred('width', scale), y: centred('height', scale), scale }
  }

  const ink = signature.outlines ? extentOf(signature).bounds : undefined
  const foot = signature.kind === 'typed' ? size.height / 2 + TEXT_SIZE / 3 : size.height * FOOT_SHARE
  const above = ink ? foot - ink.y : TEXT_SIZE
  const below = ink ? ink.y + ink.height - foot : TEXT_SIZE / 3
  const line = pad.height * LINE_SHARE
  const fit = (room: number, needed: number): number => Math.max(room, 1) / Math.max(needed, 1)
  const scale = Math.min(
    1,
    fit(pad.width - 2 * Math.min(SIDE_MARGIN_PX, pad.width / 8), size.width),
    fit(line * 0.9 - EDGE_MARGIN_PX, above),
    fit(pad.height - line - EDGE_MARGIN_PX, below),
  )
  return { x: centred('width', scale), y: line - foot * scale, scale }
}
