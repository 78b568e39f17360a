import { pointOn, type Segment } from '../geometry/curve.js'
import { clamp, distanceToChord, hypot, mix } from '../geometry/vector.js'
import type { Guide } from './guides.js'

/** The index of no guide. */
export const NONE = -1
/** Between two guides, the curve is looked at this often for each whole segment. */
const PROBES = 4
/** There it may swing out further than at a guide: 1 px for this much of their distance, up to a limit. */
const SWING_RUN = 10
const MAX_SWING_PX = 0.3

/**
 * Walks a curve beside the guides from `first` to `last` and gives the one it strays from most, or `NONE` if it keeps to
 * them all. The walk never goes back, so a retraced line is not mistaken for a single one. Distances are to real points
 * of the curve, so an inexact search can only err toward keeping more.
 */
export function findStray(
  curve: Segment,
  guides: readonly Guide[],
  first: number,
  last: number,
  widthSlack: number,
  anyWillDo?: boolean,
): number {
  // This is the hottest loop in making a value, so the curve is read once, as a polynomial in t.
  const { a, b, c, d, startRadius, endRadius } = curve
  const { x: x0, y: y0 } = a
  const x1 = 3 * (b.x - x0)
  const y1 = 3 * (b.y - y0)
  const x2 = 3 * (c.x - b.x) - x1
  const y2 = 3 * (c.y - b.y) - y1
  const x3 = d.x - x0 - x1 - x2
  const y3 = d.y - y0 - y1 - y2

  const span = guides[last].along - guides[first].along
  let stray = NONE
  // Errors are shares of what is allowed.
  let worst = 1
  let behind = 0
  for (let index = first + 1; index <= last; index++) {
    const before = guides[index - 1]
    const guide = guides[index]
    let t = 1
    let error = 0
    if (index < last) {
      t = Math.min(1, behind + (guide.along - before.along) / span)
      // One step toward the place nearest to the guide, and a second if that is not near enough.
      for (let step = 0; ; step++) {
        const x = guide.x - x0 - t * (x1 + t * (x2 + t * x3))
        const y = guide.y - y0 - t * (y1 + t * (y2 + t * y3))
        if (step) error = hypot(x, y) / guide.slack
        if (step === 2 || (step === 1 && error <= 1)) break
        const dx = x1 + t * (2 * x2 + 3 * t * x3)
        const dy = y1 + t * (2 * y2 + 3 * t * y3)
        t = clamp(t + (x * dx + y * dy) / (dx * dx + dy * dy || 1), behind, 1)
      }
      error = Math.max(error, Math.abs(2 * mix(startRadius, endRadius, t) - guide.width) / widthSlack)
    }
    // Between guides the curve could still swing out.
    const probes = Math.ceil((t - behind) * PROBES)
    const swing = Math.min(before.slack, guide.slack) + Math.min(MAX_SWING_PX, (guide.along - before.along) / SWING_RUN)
    for (let probe = 1; probe < probes; probe++) {
      error = Math.max(error, distanceToChord(pointOn(curve, mix(behind, t, probe / probes)), before, guide) / swing)
    }
    if (error > worst) {
      worst = error
      stray = Math.min(index, last - 1)
      if (anyWillDo) break
    }
    behind = t
  }
  return stray
}
