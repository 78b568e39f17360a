import { clamp, distance, hypot, type Vector } from '../geometry/vector.js'
import { freeze, hundredths, type Point, type Stroke } from '../model/signature.js'
import { layGuides, type Guide } from './guides.js'
import type { Pen } from './pen.js'
import { simplify } from './simplify.js'
import { smoothAt } from './smooth.js'
import { isStepped, pullTaut } from './steps.js'
import type { InkSample } from './width.js'

/** Kept back from the tolerance for the rounding of SVG coordinates. */
const MARGIN_PX = 0.01

/** The width that covers the same area as the varying one. */
function meanWidth(samples: readonly InkSample[]): number {
  let [area, length] = [0, 0]
  samples.forEach((sample, index) => {
    const step = distance(sample, samples[index - 1] ?? sample)
    area += step * sample.width
    length += step
  })
  return length ? area / length : samples[0].width
}

/** The one lossy step: simplifies and quantises a run of samples into a stroke. */
export function finishStroke(samples: readonly InkSample[], pen: Pen): Stroke {
  const { detail, penColor, minWidth, maxWidth, dotSize } = pen
  const tolerance = pen.tolerance - MARGIN_PX
  const stepped = detail === 'ink' && isStepped(samples)
  // Evening out pixel steps takes nearly all the tolerance, which leaves little for rounding.
  const coarseness = detail === 'full' ? 1 : stepped ? 0.04 : 1.35
  const grid = Math.max(0.01, Math.floor(Math.min(pen.tolerance * coarseness, tolerance * 1.4) * 100) / 100)
  const widthStep = maxWidth - minWidth < 2 ? 0.1 : 0.25
  const toGrid = (value: number, step: number): number => hundredths(Math.round(value / step) * step)
  const snapWidth = (width: number): number =>
    hundredths(width === dotSize ? width : clamp(toGrid(width, widthStep), minWidth || widthStep, maxWidth))

  function snap(place: Vector, width: number): Point {
    const x = toGrid(place.x, grid)
    const y = toGrid(place.y, grid)
    return detail === 'shape' ? { x, y } : { x, y, width: snapWidth(width) }
  }

  const taut = stepped && pullTaut(samples, tolerance - grid * 0.71)
  /** A knot goes on the evened-out line, unless rounding takes that too far from its sample. */
  function knotFor(guide: Guide): Point {
    const { x, y, width, sample } = guide
    const knot = snap(sample < 0 ? guide : taut ? taut[sample] : smoothAt(samples, sample, tolerance), width)
    return hypot(knot.x - x, knot.y - y) <= tolerance ? knot : snap(guide, width)
  }

  const style = {
    ...(penColor && { color: penColor }),
    ...(detail === 'shape' && { width: snapWidth(meanWidth(samples)) }),
  }
  if (detail !== 'full') {
    const widthSlack = detail === 'shape' ? Infinity : Math.max(0.35, (maxWidth - minWidth) / 12)
    const points = simplify(layGuides(samples, tolerance), knotFor, widthSlack)
    if (points && points.length <= samples.length) return freeze({ points, ...style })
  }

  // A channel that some samples lack carries on from the nearest earlier one.
  const reported = (channel: 't' | 'pressure'): number | undefined =>
    detail === 'full' ? samples.find((sample) => sample[channel] !== undefined)?.[channel] : undefined
  let [t, pressure] = [reported('t'), reported('pressure')]
  const points = samples.map((sample) => ({
    ...snap(sample, sample.width),
    ...(t !== undefined && { t: (t = Math.round(sample.t ?? t) + 0) }),
    ...(pressure !== undefined && { pressure: (pressure = Math.round((sample.pressure ?? pressure) * 200) / 200 + 0) }),
  }))
  return freeze({ points, ...style, sampled: true })
}
