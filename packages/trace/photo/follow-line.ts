// A sheet seldom lies flat, so a printed line bows. It is followed stretch by stretch, by dynamic programming.
import type { Axis } from './axis.js'

/** A line may move aside by one px in each stretch, and this far in all. */
const STRETCH_PX = 16
const MOST_ASIDE = 20
const SAMPLES = 4
/** What a move costs, as a share of a stretch's worth of the line. */
const MOVE_COST = 0.2
/** The farthest lane is worth this share less. */
const FAR_DISCOUNT = 0.5

/**
 * Where the line that runs near a straight one is, at each place along the axis. Nothing counts as darker than
 * `level`, the line's own, so that writing does not draw it aside.
 */
export function followLine(
  { length, levelAt }: Axis,
  straightAt: (along: number) => number,
  level: number,
): Int16Array {
  const stretches = Math.ceil(length / STRETCH_PX)
  const lanes = 2 * MOST_ASIDE + 1
  const cameFrom = new Uint8Array(stretches * lanes)
  const seen = new Float32Array(lanes + 2)
  const totals = new Float32Array(lanes)
  const next = new Float32Array(lanes)
  for (let stretch = 0; stretch < stretches; stretch++) {
    seen.fill(0)
    for (let sample = 0.5; sample < SAMPLES; sample++) {
      const along = Math.round((stretch + sample / SAMPLES) * STRETCH_PX)
      const first = Math.round(straightAt(along)) - MOST_ASIDE - 1
      for (let lane = 0; lane < seen.length; lane++) seen[lane] += Math.min(level, levelAt(along, first + lane))
    }
    for (let lane = 0; lane < lanes; lane++) {
      const lower = Math.max(0, lane - 1)
      const higher = Math.min(lanes - 1, lane + 1)
      const beside = totals[lower] > totals[higher] ? lower : higher
      const from = totals[beside] - MOVE_COST > totals[lane] ? beside : lane
      cameFrom[stretch * lanes + lane] = from
      const worth = (seen[lane] + 2 * seen[lane + 1] + seen[lane + 2]) / (4 * SAMPLES * level)
      // The next line of a fine ruling is within reach too, so the nearer is preferred.
      next[lane] =
        totals[from] -
        MOVE_COST * Math.abs(from - lane) +
        worth * (1 - (FAR_DISCOUNT * Math.abs(lane - MOST_ASIDE)) / MOST_ASIDE)
    }
    totals.set(next)
  }

  const asides: number[] = []
  for (let stretch = stretches - 1, lane = totals.indexOf(Math.max(...totals)); stretch >= 0; stretch--) {
    asides[stretch] = lane - MOST_ASIDE
    lane = cameFrom[stretch * lanes + lane]
  }
  return new Int16Array(length).map(
    (_, along) => Math.round(straightAt(along)) + asides[Math.floor(along / STRETCH_PX)],
  )
}
