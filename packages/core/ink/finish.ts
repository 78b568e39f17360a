import { clamp, distance, hypot, type Vector } from '../geometry/vector.js'
import { freeze, hundredths, type Point, type Stroke } from '../model/signature.js'
import { layGuides, type Guide } from './guides.js'
import type { Pen } from './pen.js'
import { simplify } from './simplify.js'
import { smoothAt } from './smooth.js'
import { steadyAt } from './steady.js'
import { isStepped, pullTaut } from './steps.js'
import { arrivalOf, isBlunt, taperLosses, thinned } from './taper.js'
import type { InkSample } from './width.js'

/** Kept back from the tolerance for the rounding of SVG coordinates. */
const MARGIN_PX = 0.01

/**
 * The grid that points are rounded to, in tolerances. Evening out pixel steps leaves little of it for rounding, and a
 * coarse grid would bend a smoothed line again.
 */
const GRID_SHARES = { samples: 1, knots: 1.35, steppedKnots: 0.04, smoothedKnots: 1 }
type Fit = keyof typeof GRID_SHARES
/** Rounding moves a point by up to half a cell's diagonal, so a cell may be nearly √2 times the tolerance. */
const HALF_DIAGONAL = 0.71
const MAX_GRID_SHARE = 1.4
const FINEST_GRID_PX = 0.01
/** Widths are rounded more finely for a pen that varies by less than this. */
const NARROW_RANGE_PX = 2
const WIDTH_STEPS_PX = { narrow: 0.1, wide: 0.25 }
/** Between knots, the width may be off by this much, or by the pen's range over this number. */
const WIDTH_SLACK_PX = 0.35
const WIDTH_LEVELS = 12
const PRESSURE_LEVELS = 200
/** Less smoothing than this leaves some of a mouse's pixel steps. */
const STEP_PX = 0.5

/** The width that covers the same area as the varying one. */
function meanWidth(samples: readonly InkSample[]): number {
  let area = 0
  let length = 0
  samples.forEach((sample, index) => {
    const step = distance(sample, samples[index - 1] ?? sample)
    area += step * sample.width
    length += step
  })
  return length ? area / length : samples[0].width
}

/** Adds time and pressure to each sample's point. One that some samples lack carries on from the nearest earlier one. */
function withTimeAndPressure(points: Point[], samples: readonly InkSample[]): Point[] {
  let t = samples.find((sample) => sample.t !== undefined)?.t
  let pressure = samples.find((sample) => sample.pressure !== undefined)?.pressure
  return points.map((point, index) => {
    t = samples[index].t ?? t
    pressure = samples[index].pressure ?? pressure
    // Adding 0 turns -0 into 0.
    return {
      ...point,
      ...(t !== undefined && { t: Math.round(t) + 0 }),
      ...(pressure !== undefined && { pressure: Math.round(pressure * PRESSURE_LEVELS) / PRESSURE_LEVELS + 0 }),
    }
  })
}

function fitFor(samples: readonly InkSample[], { detail, smoothing }: Pen): Fit {
  if (detail === 'full') return 'samples'
  if (detail === 'shape') return 'knots'
  if (smoothing >= STEP_PX) return 'smoothedKnots'
  return isStepped(samples) ? 'steppedKnots' : 'knots'
}

/** Simplifies and quantises samples into a stroke whose curve keeps within the pen's tolerance of them. */
function fitStroke(samples: readonly InkSample[], pen: Pen, fit: Fit): Stroke {
  const { detail, penColor, minWidth, maxWidth, dotSize } = pen
  const tolerance = pen.tolerance - MARGIN_PX
  const coarsestGrid = Math.min(pen.tolerance * GRID_SHARES[fit], tolerance * MAX_GRID_SHARE)
  const grid = Math.max(FINEST_GRID_PX, Math.floor(coarsestGrid * 100) / 100)
  const widthStep = WIDTH_STEPS_PX[maxWidth - minWidth < NARROW_RANGE_PX ? 'narrow' : 'wide']
  const toGrid = (value: number, step: number): number => hundredths(Math.round(value / step) * step)
  const snapWidth = (width: number): number =>
    hundredths(width === dotSize ? width : clamp(toGrid(width, widthStep), minWidth || widthStep, maxWidth))

  function snap(place: Vector, width: number): Point {
    const x = toGrid(place.x, grid)
    const y = toGrid(place.y, grid)
    return detail === 'shape' ? { x, y } : { x, y, width: snapWidth(width) }
  }

  const taut = fit === 'steppedKnots' ? pullTaut(samples, tolerance - grid * HALF_DIAGONAL) : undefined
  const evenedOut = (sample: number): Vector => taut?.[sample] ?? smoothAt(samples, sample, tolerance)

  /** A knot goes on the evened-out line, unless rounding takes that too far from its sample. */
  function knotFor(guide: Guide): Point {
    const { x, y, width, sample } = guide
    const knot = snap(sample < 0 ? guide : evenedOut(sample), width)
    return hypot(knot.x - x, knot.y - y) <= tolerance ? knot : snap(guide, width)
  }

  const style = {
    ...(penColor && { color: penColor }),
    ...(detail === 'shape' && { width: snapWidth(meanWidth(samples)) }),
  }
  if (detail !== 'full') {
    const widthSlack =
      detail === 'shape' ? Infinity : Math.max(WIDTH_SLACK_PX * pen.scale, (maxWidth - minWidth) / WIDTH_LEVELS)
    const points = simplify(layGuides(samples, tolerance), knotFor, widthSlack)
    if (points && points.length <= samples.length) return freeze({ points, ...style })
  }

  const snapped = samples.map((sample) => snap(sample, sample.width))
  const points = detail === 'full' ? withTimeAndPressure(snapped, samples) : snapped
  return freeze({ points, ...style, sampled: true })
}

/** The one lossy step: turns a run of samples into a stroke. */
export function finishStroke(run: readonly InkSample[], pen: Pen): Stroke {
  const { detail, taper, smoothing } = pen
  // Further samples at the last place add only time, and must not change the line.
  const keepsAll = detail === 'full' || !(taper || smoothing)
  const kept = run.slice(0, keepsAll ? run.length : arrivalOf(run) + 1)
  const losses = isBlunt(run, pen) ? [] : taperLosses(kept)
  const samples = smoothing ? kept.map((_, index) => steadyAt(kept, index, smoothing)) : kept
  losses.forEach((loss, back) => {
    const index = samples.length - 1 - back
    // Spelled out, since a spread gives a second shape of sample, which slows every loop that reads them.
    const { x, y, t, pressure, width } = samples[index]
    samples[index] = { x, y, t, pressure, width: thinned(width, loss, pen) }
  })
  return fitStroke(samples, pen, fitFor(kept, pen))
}
