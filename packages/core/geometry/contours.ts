import type { Outlines, Signature } from '../model/signature.js'
import { pointOn, segmentsOf } from './curve.js'
import type { PathSink } from './outline.js'
import { distance, type Vector } from './vector.js'

/** How many straight steps stand in for one curve of a contour when it is measured. */
const STEPS = 4

/** The outlines of a typed name or a traced picture, if it has any. */
export function outlinesOf(signature: Signature): Outlines | undefined {
  return signature.kind === 'drawn' ? undefined : signature.outlines
}

/** Traces every contour, to be filled together by the non-zero rule. */
export function traceContours(sink: PathSink, { contours }: Outlines): void {
  for (const points of contours) {
    sink.moveTo(points[0].x, points[0].y)
    for (const { b, c, d } of segmentsOf({ points })) sink.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y)
    sink.closePath()
  }
}

/** Walks along every contour, and back to its start, in short straight steps. */
export function walkContours({ contours }: Outlines, step: (from: Vector, to: Vector) => void): void {
  for (const points of contours) {
    let last = points[0]
    for (const curve of segmentsOf({ points })) {
      for (let index = 1; index <= STEPS; index++) {
        const next = pointOn(curve, index / STEPS)
        step(last, next)
        last = next
      }
    }
    step(last, points[0])
  }
}

/** The length of all the contours, and the area inside them. Holes run the other way round, and so count against it. */
export function measureContours(outlines: Outlines): { perimeter: number; area: number } {
  let perimeter = 0
  let area = 0
  walkContours(outlines, (from, to) => {
    perimeter += distance(from, to)
    area += (from.x * to.y - to.x * from.y) / 2
  })
  return { perimeter, area: Math.abs(area) }
}
