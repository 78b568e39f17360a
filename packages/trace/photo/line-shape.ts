// How a line looks from side to side and from end to end.
import { HALF_WIDTH, type Line } from './lines.js'
import { quantile } from './quantile.js'

/** A line with its usual level at each distance from its centre, from `-HALF_WIDTH` up. */
export interface Rule extends Line {
  profile: number[]
}

/** A line's centre is this many times as dark as what is beside it. */
const STANDS_OUT = 2
/** All but this share of it has this share of its usual level. */
const GAP_SHARE = 0.2
const UNBROKEN = 0.45
const EVEN = 0.7
/** High enough to fall on the dots of a dotted line. */
const DARK_QUANTILE = 0.7
/** The most that a straight line bows, as a share of its length. */
const MOST_BOW = 0.008

export function withProfile(line: Line): Rule {
  const { axis, acrossAt, from, to } = line
  const profile = Array.from({ length: 2 * HALF_WIDTH + 1 }, (_, index) => {
    const amounts = new Uint32Array(256)
    for (let along = from; along <= to; along += 3) amounts[axis.levelAt(along, acrossAt(along) + index - HALF_WIDTH)]++
    return quantile(amounts, 0.45)
  })
  return { ...line, profile }
}

/** How much ink there is in each px of a line's length. */
export const inkAlong = ({ profile, slope }: Rule): number =>
  profile.reduce((sum, level) => sum + level) / Math.hypot(1, slope)

/** The darkest level within `half` px of a line, at a place along it. */
export function peakAt({ axis, acrossAt }: Line, along: number, half: number): number {
  const centre = acrossAt(along)
  let peak = 0
  for (let offset = -half; offset <= half; offset++) peak = Math.max(peak, axis.levelAt(along, centre + offset))
  return peak
}

/** The level that a share of a line lies at or below, between two places. */
export function darknessOf(line: Line, from = 0, to = Infinity, share = DARK_QUANTILE): number {
  const amounts = new Uint32Array(256)
  for (let along = Math.max(line.from, from); along <= Math.min(line.to, to); along += 2)
    amounts[peakAt(line, along, 1)]++
  return quantile(amounts, share)
}

/** A way through writing has gaps, and one across rough paper is hardly darker than its sides. */
export function isReal(line: Rule, least: number): boolean {
  const { profile, from, to } = line
  const heart = profile[HALF_WIDTH]
  const standsOut = heart >= least + STANDS_OUT * Math.max(profile[0], profile.at(-1)!)
  return standsOut && darknessOf(line, from, to, GAP_SHARE) >= UNBROKEN * heart
}

/** Whether a line is straighter than most hands draw. */
export function isStraight({ acrossAt, from, to }: Line): boolean {
  const rise = (acrossAt(to) - acrossAt(from)) / (to - from)
  const asideAt = (along: number): number => Math.abs(acrossAt(along) - acrossAt(from) - rise * (along - from))
  return [0.25, 0.5, 0.75].every((share) => asideAt(from + share * (to - from)) <= 1 + MOST_BOW * (to - from))
}

/** Print is as dark from end to end, and a pen's line swells and fades. */
export const isEven = (line: Line): boolean =>
  darknessOf(line, line.from, line.to, GAP_SHARE) >= EVEN * darknessOf(line, line.from, line.to, 0.6)

/** Whether a line runs off the picture at either end. */
export const leavesPicture = ({ axis, acrossAt, from, to }: Line): boolean =>
  axis.indexOf(from - HALF_WIDTH, acrossAt(from)) < 0 || axis.indexOf(to + HALF_WIDTH, acrossAt(to)) < 0
