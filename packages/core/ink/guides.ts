import { pointOn, segmentAt } from '../geometry/curve.js'
import { distance, hypot, mix, type Vector } from '../geometry/vector.js'
import type { Point } from '../model/signature.js'
import type { InkSample } from './width.js'

/** A place that the stored curve must pass, in order: a sample, or a point on the live ink between two. */
export interface Guide extends Vector {
  readonly width: number
  /** How far away the curve may pass, in px. */
  readonly slack: number
  /** The distance along the stroke, in px. */
  readonly along: number
  /** The point that is stored if this guide is kept. */
  readonly knot: Point
}

/** Lays guides along a run of samples. `line` is those samples evened out, and `snap` rounds a point as it will be stored. */
export function layGuides(
  samples: readonly InkSample[],
  line: readonly Vector[],
  tolerance: number,
  snap: (point: Point) => Point,
): Guide[] {
  const live = { points: samples, sampled: true } as const
  const guides: Guide[] = []

  function lay({ x, y }: Vector, width: number, slack: number, knot: Point): void {
    const last: Guide | undefined = guides[guides.length - 1]
    const step = last ? hypot(last.x - x, last.y - y) : 0
    if (step || !last) guides.push({ x, y, width, slack, along: (last?.along ?? 0) + step, knot })
  }

  samples.forEach((sample, index) => {
    const knot = snap({ x: line[index].x, y: line[index].y, width: sample.width })
    lay(sample, sample.width, tolerance, distance(knot, sample) <= tolerance ? knot : snap(sample))
    const next = samples[index + 1] ?? sample
    const parts = Math.min(8, Math.ceil(distance(sample, next) / (6 + 4 * tolerance)))
    if (parts < 2) return
    const curve = segmentAt(live, index)
    for (let part = 1; part < parts; part++) {
      const { x, y } = pointOn(curve, part / parts)
      const width = mix(sample.width, next.width, part / parts)
      lay({ x, y }, width, tolerance + Math.min(tolerance, 0.3), snap({ x, y, width }))
    }
  })
  return guides
}
