import { hypot } from '../geometry/vector.js'
import type { Point } from '../model/signature.js'

/** How many samples on each side can move a sample. */
export const SMOOTH_REACH = 12
const REACH_PX = 12

/**
 * A sample with sensor noise and pixel steps evened out, moved by at most `limit` px.
 * The weights are Savitzky and Golay's, which do not shrink loops as an average would.
 */
export function smoothAt(samples: readonly Point[], index: number, limit: number): Point {
  const sample = samples[index]
  const near = (at: number): boolean => hypot(samples[at].x - sample.x, samples[at].y - sample.y) <= REACH_PX
  const most = Math.min(SMOOTH_REACH, index, samples.length - 1 - index)
  let reach = 0
  while (reach < most && near(index - reach - 1) && near(index + reach + 1)) reach++
  if (reach < 2) return sample
  let x = 0
  let y = 0
  let total = 0
  for (let offset = -reach; offset <= reach; offset++) {
    // Their quadratic filter, before it is divided by the sum.
    const weight = 3 * reach * (reach + 1) - 1 - 5 * offset * offset
    x += weight * samples[index + offset].x
    y += weight * samples[index + offset].y
    total += weight
  }
  x = x / total - sample.x
  y = y / total - sample.y
  const share = Math.min(1, limit / hypot(x, y))
  return { x: sample.x + x * share, y: sample.y + y * share, width: sample.width }
}
