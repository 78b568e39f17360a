import { pointOn, segmentAt, segmentCount, segmentsOf } from '../geometry/curve.js'
import { distance, distanceToChord, emptyRectangle, include, type Rectangle } from '../geometry/vector.js'
import type { Pen } from '../ink/pen.js'
import { SMOOTH_REACH, smoothAt } from '../ink/smooth.js'
import { STEADY_REACH, steadyAt } from '../ink/steady.js'
import { isBlunt, taperLosses, thinned } from '../ink/taper.js'
import { DOT_TRAVEL_PX, type InkSample } from '../ink/width.js'
import type { Point, Stroke } from '../model/signature.js'
import { createMarks, type Mark, type Marks } from './marks.js'

/** New samples reshape the last few segments. `dirty` is around the ink that went and the marks that came. */
export interface WetChange {
  dirty: Rectangle
  added: Mark[]
}

type Line = (from: InkSample, to: InkSample) => void

/** The stroke under the pen, laid over the finished ones. Its tip is already thin, so that pen-up changes nothing. */
export interface WetInk {
  readonly color: string | undefined
  readonly marks: Marks
  /** The runs as of the last update. */
  readonly strokes: readonly Stroke[]
  /**
   * Joins the newest samples with straight lines, which is far cheaper than an update. It gives up, and says so, where
   * that would show or has gone on for long enough.
   */
  sketch(line: Line): boolean
  /** Catches up with the samples. */
  update(): WetChange
}

/** A point that smoothing would move by less than this is not worth repainting. */
const UNSEEN_PX = 0.08
/** A line that stands in for the curve is off by about this much at most. */
const SKETCH_PX = 0.25
/** However coarse the tolerance, ink under the pen stays this near to it, unless the pen has more `smoothing`. */
const MAX_EVENING_PX = 0.5

/** A curve bulges from one chord by a quarter of its bulge from the chord across two. */
function bulgesBefore(samples: readonly InkSample[], index: number): boolean {
  const from = samples[index - 1]
  return distanceToChord(from, samples[index - 2] ?? from, samples[index]) > 4 * SKETCH_PX
}

/** `runs` is the pen's own list, which grows as it moves. */
export function createWetInk(
  dry: readonly Stroke[],
  runs: readonly (readonly InkSample[])[],
  area: { width: number; height: number },
  pen: Pen,
): WetInk {
  const color = pen.penColor
  const tolerance = Math.min(MAX_EVENING_PX, pen.tolerance)
  const isSteadied = pen.smoothing >= tolerance
  const reach = isSteadied ? STEADY_REACH : SMOOTH_REACH
  const marks = createMarks(area.width, area.height)
  for (const stroke of dry) for (const curve of segmentsOf(stroke)) marks.push(curve, stroke)
  const strokes: (Stroke & { points: Point[] })[] = []
  let sketched = 0
  /** Of the last run, as of the last update: the width of its first sample, and how many points were thinned. */
  let startWidth = 0
  let thinCount = 0
  /** What its samples had lost when they were last drawn, from the tip back. */
  let losses: number[] = []
  /** How wide each of them was drawn. */
  const drawnWidths: number[] = []

  const lossesOf = (samples: readonly InkSample[]): number[] => (isBlunt(samples, pen) ? [] : taperLosses(samples))

  /** Draws the new lines, and goes over those that the tip has left behind, which only ever get wider. */
  function sketchTip(samples: readonly InkSample[], firstNew: number, line: Line): void {
    const first = Math.max(1, firstNew - losses.length)
    losses = lossesOf(samples)
    function inkAt(index: number): InkSample {
      const { x, y, width } = samples[index]
      return { x, y, width: thinned(width, losses[samples.length - 1 - index], pen) }
    }
    for (let index = first; index < samples.length; index++) {
      const to = inkAt(index)
      if (index < firstNew && to.width - drawnWidths[index] < SKETCH_PX) continue
      drawnWidths[index] = to.width
      const from = inkAt(index - 1)
      if (!bulgesBefore(samples, index)) line(from, to)
      else {
        const { x, y } = pointOn(segmentAt({ points: samples, sampled: true }, index - 1), 0.5)
        const middle = { x, y, width: (from.width + to.width) / 2 }
        line(from, middle)
        line(middle, to)
      }
    }
  }

  return {
    color,
    marks,
    strokes,
    sketch(line) {
      const samples = runs[runs.length - 1]
      const points = strokes[runs.length - 1]?.points
      // Only samples that smoothing may still move are left as lines.
      if (isSteadied || !points || samples.length > points.length + SMOOTH_REACH) return false
      // A mark that may yet turn out to be a dot can still change its width.
      if (distance(points[0], points[points.length - 1]) < DOT_TRAVEL_PX) return false
      const firstNew = points.length + sketched
      for (let index = firstNew; index < samples.length; index++) {
        const swell = Math.abs(samples[index].width - samples[index - 1].width)
        if (bulgesBefore(samples, index) || swell > 4 * SKETCH_PX) return false
      }
      if (firstNew < samples.length) sketchTip(samples, firstNew, line)
      sketched = samples.length - points.length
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
        const from = startWidth === samples[0].width ? Math.max(0, shown - Math.max(reach, thinCount)) : 0
        losses = lossesOf(samples)
        startWidth = samples[0].width
        thinCount = losses.length
        for (let index = from; index < samples.length; index++) {
          const even = isSteadied ? steadyAt(samples, index, pen.smoothing) : smoothAt(samples, index, tolerance)
          const width = thinned(even.width!, losses[samples.length - 1 - index], pen)
          const point = { x: even.x, y: even.y, width }
          drawnWidths[index] = width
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
