import type { Pen } from './pen.js'

/** A sheet's size is its width plus its height, in px. The pen is in proportion to these, and unchanged between them. */
const SMALL_SHEET_PX = 500
const LARGE_SHEET_PX = 850
/** Scales go in coarse steps, toward 1, so that ordinary pads share one pen and widths stay cheap to store. */
const SMALL_STEP = 0.25
const LARGE_STEP = 0.5
/** Letters are no taller than the sheet, however wide it is. The pen grows once for each this many px of the short side. */
const SHORT_SIDE_PX = 100

/** How much the default pen is enlarged on a sheet. */
export function penScaleFor({ width, height }: { width: number; height: number }): number {
  const size = width + height
  if (size < SMALL_SHEET_PX) return Math.ceil(size / SMALL_SHEET_PX / SMALL_STEP) * SMALL_STEP
  const scale = Math.min(size / LARGE_SHEET_PX, Math.min(width, height) / SHORT_SIDE_PX)
  return Math.max(1, Math.floor(scale / LARGE_STEP) * LARGE_STEP)
}

/** The pen at that scale, unless the app has chosen its widths. */
export function scalePen(pen: Pen, scale: number): Pen {
  if (!pen.followsSheet) return pen
  return { ...pen, scale, minWidth: pen.minWidth * scale, maxWidth: pen.maxWidth * scale, dotSize: pen.dotSize * scale }
}
