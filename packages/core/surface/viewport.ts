import { extentOf, type Bounds } from '../geometry/extent.js'
import type { DrawnSignature } from '../model/signature.js'
import type { Picture } from '../render/paint.js'

/** Which part of a sheet a canvas shows: the sheet's point `x`, `y` is at its top left corner. */
export interface Viewport {
  readonly x: number
  readonly y: number
  /** CSS px for each of the sheet's. */
  readonly scale: number
}

/** The room that is left around ink on a pad that is smaller than its sheet. */
const MARGIN_PX = 6

/** How much `content` is enlarged to fit a pad. */
export function fitScale(box: Picture, content: Picture): number {
  return Math.min(Math.round(box.width) / content.width, Math.round(box.height) / content.height)
}

/** The whole sheet, in the top left corner, as large as fits. */
export function wholeSheet(box: Picture, sheet: Picture): Viewport {
  return { x: 0, y: 0, scale: fitScale(box, sheet) }
}

/** Whether the ink's centre line is in view. Ink that was drawn up to the edge may overshoot it a little. */
function shows({ x, y, scale }: Viewport, box: Picture, line: Bounds): boolean {
  const slack = 2 / scale
  return (
    line.x > x - slack &&
    line.y > y - slack &&
    line.x + line.width < x + box.width / scale + slack &&
    line.y + line.height < y + box.height / scale + slack
  )
}

/**
 * Shows all the ink. On a pad that is smaller than the sheet, the empty margins go before the ink shrinks.
 * `previous` is kept while it will do, so that ink never moves under the signer.
 */
export function fitInk(box: Picture, signature: DrawnSignature, previous?: Viewport): Viewport {
  const whole = wholeSheet(box, signature)
  if (whole.scale >= 1) return whole
  if (previous && shows(previous, box, extentOf(signature, { strokeWidth: 0.01 }).bounds)) return previous

  const ink = extentOf(signature).bounds
  const inner = { width: box.width - 2 * MARGIN_PX, height: box.height - 2 * MARGIN_PX }
  const scale = Math.min(1, fitScale(inner, ink))
  if (scale <= whole.scale) return whole
  // The least shift that brings the ink's far edge into view.
  const shift = (edge: number, side: number): number => Math.max(0, Math.ceil(edge - (side - MARGIN_PX) / scale))
  return { x: shift(ink.x + ink.width, box.width), y: shift(ink.y + ink.height, box.height), scale }
}
