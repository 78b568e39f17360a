import { hypot } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'
import type { Pen } from './pen.js'
import type { InkSample } from './width.js'

/** A stroke thins over this many of its widths, and loses this share of its width at the tip. */
const TAPER_WIDTHS = 4
const TIP_LOSS = 0.45
/** A mark that spans fewer of its widths than the first is a dot or a tick. From the second on, it is tapered in full. */
const TICK_WIDTHS = 3
const STROKE_WIDTHS = 7
/** Keeps the cost of a frame bounded while a pen scribbles on one spot. */
const MAX_LOOK_BACK = 256
/** A pen that is reported in the same place for this long has come to rest, and leaves a full end as a real one does. */
const REST_MS = 150

const isSamePlace = (a: Sample, b: Sample): boolean => a.x === b.x && a.y === b.y

/** Whether the pen has stayed at `from` for long enough to be at rest. */
export function hasRested(from: Sample, to: Sample): boolean {
  return isSamePlace(from, to) && to.t !== undefined && to.t - (from.t ?? to.t) >= REST_MS
}

/** The index of the sample at which the pen reached its last place. */
export function arrivalOf(samples: readonly Sample[]): number {
  const last = samples.length - 1
  let index = last
  while (index > Math.max(0, last - MAX_LOOK_BACK) && isSamePlace(samples[index - 1], samples[last])) index--
  return index
}

/** Whether a run that ends here keeps its full width. */
export function isBlunt(run: readonly InkSample[], pen: Pen): boolean {
  const tip = run[run.length - 1]
  return !pen.taper || pen.detail === 'shape' || !!tip.isCut || hasRested(run[arrivalOf(run)], tip)
}

/** The share of its width that each of a run's last samples loses, from the tip back. */
export function taperLosses(samples: readonly InkSample[]): number[] {
  const last = samples.length - 1
  const tip = samples[last]
  const length = TAPER_WIDTHS * tip.width
  const nearness: number[] = []
  // Distances are straight from the tip and not along the line, which tremor would lengthen.
  let span = 0
  for (let index = last; index >= Math.max(0, last - MAX_LOOK_BACK) && span < STROKE_WIDTHS * tip.width; index--) {
    span = Math.max(span, hypot(samples[index].x - tip.x, samples[index].y - tip.y))
    if (span < length) nearness.push(1 - span / length)
  }
  if (span <= TICK_WIDTHS * tip.width) return []
  const strength = Math.min(1, (span / tip.width - TICK_WIDTHS) / (STROKE_WIDTHS - TICK_WIDTHS))
  return nearness.map((share) => TIP_LOSS * strength * share)
}

/** A width after its loss. The pen's `minWidth` still holds, so a pen of one width stays so. */
export function thinned(width: number, loss: number | undefined, pen: Pen): number {
  return loss ? Math.max(Math.min(width, pen.minWidth), width * (1 - loss)) : width
}
