// Where one surface ends and another begins. The light changes at once there, and little by little in most shadows.
import { clamp } from 'paraph/core/ink/internal'
import type { Place } from '../isolines.js'
import type { Line } from './lines.js'
import type { Plane } from './pixels.js'

/** The light is compared this many px each way, and then three times as far. */
const NEAR_PX = 2
const FAR_PX = 7
/** An edge changes the light by this share and these levels, and does this share of that close by. */
const LEAST_CHANGE = 0.07
const LEAST_LEVELS = 3
const ABRUPT = 0.6
/** No shadow changes it by this share so soon. */
const STEEP_CHANGE = 0.25
const DIAGONAL = Math.SQRT1_2
const WAYS: Place[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: DIAGONAL, y: DIAGONAL },
  { x: DIAGONAL, y: -DIAGONAL },
]

/** Whether there is an edge on a line, between two distances from a place on it. */
function crossesEdge({ values, width, height }: Plane, { x, y }: Place, way: Place, from: number, to: number): boolean {
  const lightAt = (step: number): number =>
    values[
      clamp(Math.round(y + way.y * step), 0, height - 1) * width + clamp(Math.round(x + way.x * step), 0, width - 1)
    ]
  for (let step = from; step <= to; step++) {
    const before = lightAt(step - NEAR_PX)
    const after = lightAt(step + NEAR_PX)
    const change = (Math.abs(after - before) - LEAST_LEVELS) / Math.max(before, after)
    if (!(change > LEAST_CHANGE)) continue
    const share = (after - before) / (lightAt(step + FAR_PX) - lightAt(step - FAR_PX))
    if (change > STEEP_CHANGE || (share > ABRUPT && share < 1 / ABRUPT)) return true
  }
  return false
}

/** Whether the paper has an edge on the way from one place to another. */
export function isEdgeBetween(paper: Plane, from: Place, to: Place): boolean {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1
  return crossesEdge(paper, from, { x: (to.x - from.x) / length, y: (to.y - from.y) / length }, 0, length)
}

/** Whether most of these places have an edge within `reach` px. Ink has the same paper on both its sides. */
export function liesAlongEdge(paper: Plane, places: readonly Place[], reach: number): boolean {
  const near = places.filter((place) => WAYS.some((way) => crossesEdge(paper, place, way, -reach, reach)))
  return near.length > places.length / 2
}

/** Whether a line comes by a place with no edge between them. A table's grain does not. */
export function sharesSurface(paper: Plane, { axis, acrossAt, from, to }: Line, place: Place): boolean {
  const along = clamp(axis.isUpright ? place.y : place.x, from, to)
  const [x, y] = axis.isUpright ? [acrossAt(along), along] : [along, acrossAt(along)]
  return !isEdgeBetween(paper, place, { x, y })
}
