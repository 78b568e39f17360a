// How much a patch of ink looks like writing.
import type { Piece } from './pieces.js'
import type { Plane } from './pixels.js'

/** A line that never turns back has an outline of at most this many times its box's. */
const STRAIGHT_OUTLINE = 1.15
const SAMPLES = 200

/** From 0 for a straight line, a corner or a blot, toward 1 for a line that turns back. */
export function windingOf({ left, top, right, bottom, outline }: Piece): number {
  return Math.max(0, 1 - (STRAIGHT_OUTLINE * 2 * (right - left + bottom - top)) / Math.max(1, outline))
}

/** From 0 when a piece's edges all run one way, as in the grain of wood, to 1 when they run every way. */
export function turningOf({ pixels }: Piece, { values, width }: Plane): number {
  // Angles are doubled, so that the two sides of a line agree.
  let [cosines, sines, squareCosines, squareSines, all] = [0, 0, 0, 0, 0]
  for (let index = 0; index < pixels.length; index += Math.ceil(pixels.length / SAMPLES)) {
    const at = pixels[index]
    const [falling, rising] = [
      values[at + width + 1] - values[at - width - 1],
      values[at - width + 1] - values[at + width - 1],
    ]
    const across = 2 * (values[at + 1] - values[at - 1]) + falling + rising || 0
    const down = 2 * (values[at + width] - values[at - width]) + falling - rising || 0
    const [cosine, sine, weight] = [across ** 2 - down ** 2, 2 * across * down, across ** 2 + down ** 2]
    if (!weight) continue
    cosines += cosine
    sines += sine
    squareCosines += (cosine ** 2 - sine ** 2) / weight
    squareSines += (2 * cosine * sine) / weight
    all += weight
  }
  return all && 1 - Math.max(Math.hypot(cosines, sines), Math.hypot(squareCosines, squareSines)) / all
}
