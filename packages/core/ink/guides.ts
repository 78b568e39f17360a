import { pointOn, segmentAt } from '../geometry/curve.js'
import { hypot, mix, type Vector } from '../geometry/vector.js'
import type { InkSample } from './width.js'

/** A place that the stored curve must pass, in order: a sample, or a point on the live ink between two. */
export interface Guide extends Vector {
  readonly width: number
  /** How far away the curve may pass, in px. */
  readonly slack: number
  /** The distance along the stroke, in px. */
  readonly along: number
  /** The index of its sample, or -1 between two. */
  readonly sample: number
}

/** Samples that are farther apart than this, plus some tolerances, get guides between them. */
const SPACING_PX = 6
const SPACING_TOLERANCES = 4
const MAX_PARTS = 8
/** The pen's path between samples is a guess, so those guides are this much looser. */
const EXTRA_SLACK_PX = 0.3

/** Lays guides along a run of samples. */
export function layGuides(samples: readonly InkSample[], tolerance: number): Guide[] {
  const live = { points: samples, sampled: true } as const
  const guides: Guide[] = []
  const spacing = SPACING_PX + SPACING_TOLERANCES * tolerance
  let last: Guide | undefined

  function lay(x: number, y: number, width: number, slack: number, sample: number): void {
    const step = last ? hypot(last.x - x, last.y - y) : 0
    if (last && !step) return
    last = { x, y, width, slack, along: (last?.along ?? 0) + step, sample }
    guides.push(last)
  }

  samples.forEach((sample, index) => {
    lay(sample.x, sample.y, sample.width, tolerance, index)
    const next = samples[index + 1] ?? sample
    const parts = Math.min(MAX_PARTS, Math.ceil(hypot(next.x - sample.x, next.y - sample.y) / spacing))
    if (parts < 2) return
    const curve = segmentAt(live, index)
    for (let part = 1; part < parts; part++) {
      const { x, y } = pointOn(curve, part / parts)
      lay(x, y, mix(sample.width, next.width, part / parts), tolerance + Math.min(tolerance, EXTRA_SLACK_PX), -1)
    }
  })
  return guides
}
