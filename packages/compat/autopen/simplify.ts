import { between, rdp } from 'paraph/core/ink/internal'
import type { Point } from './constants.js'

/** Squared, and to the endless line, since ties must fall as autopen's do for the bytes to match. */
function squaredDistance(point: Point, start: Point, end: Point): number {
  const dx = end.x - start.x
  const dy = end.y - start.y
  const squaredLength = dx * dx + dy * dy
  const share = squaredLength ? ((point.x - start.x) * dx + (point.y - start.y) * dy) / squaredLength : 0
  const foot = between(start, end, share)
  return (point.x - foot.x) ** 2 + (point.y - foot.y) ** 2
}

/** Ramer-Douglas-Peucker, as autopen does it. */
export function simplifyPolyline(points: readonly Point[], epsilon: number): Point[] {
  const kept =
    points.length > 2
      ? [0, ...rdp(points, 0, points.length - 1, epsilon * epsilon, squaredDistance)]
      : [...points.keys()]
  return kept.map((index) => ({ x: points[index].x, y: points[index].y }))
}
