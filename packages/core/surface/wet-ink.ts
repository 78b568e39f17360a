import { segmentAt, segmentsOf } from '../geometry/curve.js'
import { SMOOTH_REACH, smoothAt } from '../ink/smooth.js'
import type { InkSample } from '../ink/width.js'
import type { Point, Stroke } from '../model/signature.js'
import { createMarks, type Mark, type Marks } from './marks.js'

/** The stroke under the pen, laid over the finished ones. */
export interface WetInk {
  readonly marks: Marks
  /** The runs as they are shown. */
  readonly strokes: readonly Stroke[]
  /** Catches up with the samples. New samples reshape the last few segments, so it returns the marks that went and came. */
  update(runs: readonly (readonly InkSample[])[]): { removed: Mark[]; added: Mark[] }
}

export function createWetInk(
  dry: readonly Stroke[],
  area: { width: number; height: number },
  color: string | undefined,
  tolerance: number,
): WetInk {
  const marks = createMarks(area.width, area.height)
  for (const stroke of dry) for (const curve of segmentsOf(stroke)) marks.push(curve, stroke)
  const strokes: (Stroke & { points: Point[] })[] = []

  return {
    marks,
    strokes,
    update(runs) {
      const removed: Mark[] = []
      const added: Mark[] = []
      for (let run = Math.max(0, strokes.length - 1); run < runs.length; run++) {
        const samples = runs[run]
        const stroke = (strokes[run] ??= { points: [], color, sampled: true })
        const { points } = stroke
        const shown = points.length
        let changed = shown
        // A dot's width changes back to its start once the pen moves.
        const from = points[0]?.width === samples[0].width ? Math.max(0, shown - SMOOTH_REACH) : 0
        for (let index = from; index < samples.length; index++) {
          const point = { ...smoothAt(samples, index, tolerance) }
          if (
            index < changed &&
            (point.x !== points[index].x || point.width !== points[index].width || point.y !== points[index].y)
          )
            changed = index
          points[index] = point
        }
        const keep = Math.max(0, changed - 2)
        for (let index = shown && (shown - 1 || 1); index > keep; index--) removed.push(marks.pop())
        for (let index = keep; index < (points.length - 1 || 1); index++)
          added.push(marks.push(segmentAt(stroke, index), stroke))
      }
      return { removed, added }
    },
  }
}
