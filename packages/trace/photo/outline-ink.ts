import type { Outlines } from 'paraph/core'
import { traceContours } from '../contours.js'
import type { Ink } from './find-ink.js'
import { around } from './pieces.js'
import type { Region } from './pixels.js'

/** The ink is scaled to fit this, in px. */
const WIDTH = 450
const HEIGHT = 450
/** How far a contour may stray from the ink's edge, in px of the result. */
const TOLERANCE = 0.45
/** Clear pixels kept round the ink, so that every contour closes inside. */
const MARGIN = 3

/** The levels of the signature's own pixels, with the paler ones at their edge that place a contour between pixels. */
function isolate({ levels, threshold, pieces }: Ink, width: number, height: number): Float32Array {
  const box = around(pieces)
  const isolated = new Float32Array(width * height)
  for (let y = Math.max(0, box.top - 1); y <= Math.min(levels.height - 1, box.bottom); y++) {
    for (let x = Math.max(0, box.left - 1); x <= Math.min(levels.width - 1, box.right); x++) {
      const level = levels.values[y * levels.width + x]
      if (level < threshold) isolated[(y - box.top + MARGIN) * width + x - box.left + MARGIN] = level
    }
  }
  for (const { pixels } of pieces) {
    for (const at of pixels) {
      const x = (at % levels.width) - box.left + MARGIN
      const y = Math.floor(at / levels.width) - box.top + MARGIN
      isolated[y * width + x] = levels.values[at]
    }
  }
  return isolated
}

/** The part of the picture that the outlines' sheet stands for. */
export function sheetAround({ pieces }: Ink): Region {
  const { left, top, right, bottom } = around(pieces)
  return { left: left - MARGIN, top: top - MARGIN, right: right + MARGIN, bottom: bottom + MARGIN }
}

/** The outlines of the ink, trimmed to it. */
export function outlineInk(ink: Ink): Outlines {
  const { left, top, right, bottom } = sheetAround(ink)
  const [width, height] = [right - left, bottom - top]
  const scale = Math.min(WIDTH / width, HEIGHT / height)
  // Levels are whole, so this has the same pixels inside as the pieces have.
  const options = { threshold: ink.threshold - 0.5, scale, tolerance: TOLERANCE }
  const contours = traceContours(isolate(ink, width, height), width, height, options)
  return { width: Math.round(width * scale), height: Math.round(height * scale), contours }
}
