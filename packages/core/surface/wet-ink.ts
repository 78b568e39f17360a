import { segmentAt, segmentsOf } from '../geometry/curve.js'
import { distance } from '../geometry/vector.js'
import { SMOOTH_REACH, smoothAt } from '../ink/smooth.js'
import type { InkSample } from '../ink/width.js'
import type { Point, Stroke } from '../model/signature.js'
import { createMarks, type Mark, type Marks, type Rectangle } from './marks.js'

/** New samples reshape the last few segments. `dirty` is around the marks that went and those that came. */
export interface WetChange {
  dirty: Rectangle
  added: Mark[]
}

/** The stroke under the pen, laid over the finished ones. */
export interface WetInk {
  readonly marks: Marks
  /** The runs as they are shown. */
  readonly strokes: readonly Stroke[]
  /** Catches up with the samples. */
  update(runs: readonly (readonly InkSample[])[]): WetChange
}

/** A point that smoothing would move by less than this is not worth repainting. */
const UNSEEN_PX = 0.08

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
      const dirty = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
      const added: Mark[] = []
      function soil(mark: Mark): Mark {
        dirty.left = Math.min(dirty.left, mark.left)
        dirty.top = Math.min(dirty.top, mark.top)
        dirty.right = Math.max(dirty.right, mark.right)
        dirty.bottom = Math.max(dirty.bottom, mark.bottom)
        return mark
      }
      for (let run = Math.max(0, strokes.length - 1); run < runs.length; run++) {
        const samples = runs[run]
        const stroke = (strokes[run] ??= { points: [], color, sampled: true })
        const { points } = stroke
        const shown = points.length
        let changed = shown
        // A dot's width changes back to its start once the pen moves.
        const from = points[0]?.width === samples[0].width ? Math.max(0, shown - SMOOTH_REACH) : 0
        for (let index = from; index < samples.length; index++) {
          const { x, y, width } = smoothAt(samples, index, tolerance)
          const point = { x, y, width }
          if (index < changed && width === points[index].width && distance(point, points[index]) < UNSEEN_PX) continue
          changed = Math.min(changed, index)
          points[index] = point
        }
        const keep = Math.max(0, changed - 2)
        for (let index = shown && (shown - 1 || 1); index > keep; index--) soil(marks.pop())
        for (let index = keep; index < (points.length - 1 || 1); index++)
          added.push(soil(marks.push(segmentAt(stroke, index), stroke)))
      }
      return { dirty, added }
    },
  }
}
