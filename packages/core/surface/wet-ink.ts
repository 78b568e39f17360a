import { segmentAt, segmentCount, segmentsOf } from '../geometry/curve.js'
import { distance, distanceToChord, emptyRectangle, include, type Rectangle } from '../geometry/vector.js'
import { SMOOTH_REACH, smoothAt } from '../ink/smooth.js'
import { DOT_TRAVEL_PX, type InkSample } from '../ink/width.js'
import type { Point, Stroke } from '../model/signature.js'
import { createMarks, type Mark, type Marks } from './marks.js'

/** New samples reshape the last few segments. `dirty` is around the ink that went and the marks that came. */
export interface WetChange {
  dirty: Rectangle
  added: Mark[]
}

/** The stroke under the pen, laid over the finished ones. */
export interface WetInk {
  readonly color: string | undefined
  readonly marks: Marks
  /** The runs as of the last update. */
  readonly strokes: readonly Stroke[]
  /**
   * Joins the newest samples with straight lines, which is far cheaper than an update. It gives up, and says so, where
   * that would show or has gone on for long enough.
   */
  sketch(line: (from: InkSample, to: InkSample) => void): boolean
  /** Catches up with the samples. */
  update(): WetChange
}

/** A point that smoothing would move by less than this is not worth repainting. */
const UNSEEN_PX = 0.08
/** A line that stands in for the curve is off by about this much at most. */
const SKETCH_PX = 0.25

/** `runs` is the pen's own list, which grows as it moves. */
export function createWetInk(
  dry: readonly Stroke[],
  runs: readonly (readonly InkSample[])[],
  area: { width: number; height: number },
  color: string | undefined,
  tolerance: number,
): WetInk {
  const marks = createMarks(area.width, area.height)
  for (const stroke of dry) for (const curve of segmentsOf(stroke)) marks.push(curve, stroke)
  const strokes: (Stroke & { points: Point[] })[] = []
  let sketched = 0

  return {
    color,
    marks,
    strokes,
    sketch(line) {
      const samples = runs[runs.length - 1]
      const points = strokes[runs.length - 1]?.points
      // Only samples that smoothing may still move are left as lines.
      if (!points || samples.length > points.length + SMOOTH_REACH) return false
      // A mark that may yet turn out to be a dot can still change its width.
      if (distance(points[0], points[points.length - 1]) < DOT_TRAVEL_PX) return false
      for (let index = points.length + sketched; index < samples.length; index++) {
        const from = samples[index - 1]
        const to = samples[index]
        // A curve bulges from one chord by a quarter of its bulge from the chord across two.
        const bulge = distanceToChord(from, samples[index - 2] ?? from, to)
        if (Math.max(bulge, Math.abs(to.width - from.width)) > 4 * SKETCH_PX) return false
        line(from, to)
        sketched++
      }
      return true
    },
    update() {
      const dirty = emptyRectangle()
      const added: Mark[] = []
      // The sketch joined the samples as they were before smoothing, so it may stick out by the tolerance.
      function markDirty(mark: Mark): void {
        include(dirty, mark.left, mark.top, tolerance)
        include(dirty, mark.right, mark.bottom, tolerance)
      }
      sketched = 0
      for (let run = Math.max(0, strokes.length - 1); run < runs.length; run++) {
        const samples = runs[run]
        strokes[run] ??= { points: [], color, sampled: true }
        const stroke = strokes[run]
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
        // A point shapes the two segments before it.
        const keep = Math.max(0, changed - 2)
        for (let index = segmentCount(shown); index > keep; index--) markDirty(marks.pop())
        for (let index = keep; index < segmentCount(points.length); index++) {
          const mark = marks.push(segmentAt(stroke, index), stroke)
          markDirty(mark)
          added.push(mark)
        }
      }
      return { dirty, added }
    },
  }
}
