import type { Vector } from '../geometry/vector.js'

/** Ramer-Douglas-Peucker: the indexes to keep after `first`, up to and including `last`, in order. */
export function rdp(
  points: readonly Vector[],
  first: number,
  last: number,
  epsilon: number,
  deviation: (point: Vector, start: Vector, end: Vector) => number,
): number[] {
  const kept: number[] = []
  // A stack, since a spiral would recurse once for each point.
  const ends = [last]
  while (ends.length) {
    const end = ends[ends.length - 1]
    let farthest = 0
    let worst = epsilon
    for (let index = first + 1; index < end; index++) {
      const away = deviation(points[index], points[first], points[end])
      if (away > worst) {
        farthest = index
        worst = away
      }
    }
    if (farthest) ends.push(farthest)
    else kept.push((first = ends.pop()!))
  }
  return kept
}
