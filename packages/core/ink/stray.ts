import { pointOn, type Segment } from '../geometry/curve.js'
import { clamp, distance, distanceToChord, mix } from '../geometry/vector.js'
import type { Guide } from './guides.js'

/** Moves `t` toward the place on the curve nearest to the guide. */
function approach(curve: Segment, t: number, guide: Guide): number {
  const { a, b, c, d } = curve
  const at = pointOn(curve, t)
  const s = 1 - t
  const dx = s * s * (b.x - a.x) + 2 * s * t * (c.x - b.x) + t * t * (d.x - c.x)
  const dy = s * s * (b.y - a.y) + 2 * s * t * (c.y - b.y) + t * t * (d.y - c.y)
  return t + ((guide.x - at.x) * dx + (guide.y - at.y) * dy) / (3 * (dx * dx + dy * dy) || 1)
}

/**
 * Walks a curve beside the guides from `first` to `last` and gives the one it strays from most, or -1 if it keeps to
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
  const span = guides[last].along - guides[first].along
  let stray = -1
  let worst = 1
  let behind = 0
  for (let index = first + 1; index <= last; index++) {
    const before = guides[index - 1]
    const guide = guides[index]
    let t = 1
    let error = 0
    if (index < last) {
      t = clamp(approach(curve, Math.min(1, behind + (guide.along - before.along) / span), guide), behind, 1)
      error = distance(pointOn(curve, t), guide) / guide.slack
      if (error > 1) {
        t = clamp(approach(curve, t, guide), behind, 1)
        error = distance(pointOn(curve, t), guide) / guide.slack
      }
      error = Math.max(error, Math.abs(2 * mix(curve.startRadius, curve.endRadius, t) - guide.width) / widthSlack)
    }
    // Between guides the curve could still swing out.
    const probes = Math.ceil((t - behind) * 4)
    const swing = Math.min(before.slack, guide.slack) + Math.min(0.3, (guide.along - before.along) / 10)
    for (let probe = 1; probes > 1 && probe < probes; probe++) {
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
