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
  let start = first
  while (ends.length) {
    const end = ends[ends.length - 1]
    let farthest = 0
    let worst = epsilon
    for (let index = start + 1; index < end; index++) {
      const away = deviation(points[index], points[start], points[end])
      if (away > worst) {
        farthest = index
        worst = away
      }
    }
    if (farthest) ends.push(farthest)
    else {
      kept.push(end)
      start = end
      ends.pop()
    }
  }
  return kept
}
