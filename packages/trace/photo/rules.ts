// A printed line is one of several that run side by side, or is finer than the pen and longer than the writing.
// Any other may be an underline.
import { findLines, HALF_WIDTH, type Line } from './lines.js'
import { around, findPieces, levelOf, penWidth, type Piece } from './pieces.js'
import type { Plane } from './pixels.js'
import { quantile } from './quantile.js'

/** A line with its usual level at each distance from its centre, from `-HALF_WIDTH` up. */
interface Rule extends Line {
  profile: number[]
}

/** A line is long if it runs this share of the picture's longer side, or this share of the way across it. */
const LONG_SHARE = 0.45
const ACROSS_SHARE = 0.9
/** Its centre is this many times as dark as what is beside it. */
const STANDS_OUT = 2
/** So many long lines of much the same slope are ruling, however dark they are. */
const FAMILY_SIZE = 4
const SAME_SLOPE = 0.12
/** A line with less than this share of the pen's ink along it was not made by the pen. */
const FINE_SHARE = 0.75
/** The pen is judged by this many of the largest marks that are as dark as this share of the darkest. */
const SURE_PIECES = 3
const SURE_SHARE = 0.45
const DARKEST_QUANTILE = 0.97
/** Ink on a rule is at least this many times as dark as the rule. */
const INK_OVER_RULE = 1.35

function profileOf({ axis, acrossAt, from, to }: Line): number[] {
  return Array.from({ length: 2 * HALF_WIDTH + 1 }, (_, index) => {
    const amounts = new Uint32Array(256)
    for (let along = from; along <= to; along += 3) amounts[axis.levelAt(along, acrossAt(along) + index - HALF_WIDTH)]++
    return quantile(amounts, 0.45)
  })
}

const inkAlong = ({ profile, slope }: Rule): number =>
  profile.reduce((sum, level) => sum + level) / Math.hypot(1, slope)

/** Clears a rule, but for ink that is darker than it or that goes in at one side and out at the other. */
function erase(values: Uint8Array, { axis, acrossAt, profile }: Rule, least: number, penLevel: number): void {
  const heart = Math.max(...profile)
  const width = profile.filter((level) => level >= heart / 4).length
  const half = Math.min(HALF_WIDTH, Math.ceil(width / 2) + 1)
  const outside = half + 1
  for (let along = 0; along < axis.length; along++) {
    const centre = acrossAt(along)
    let darkest = 0
    for (let offset = -half; offset <= half; offset++) darkest = Math.max(darkest, axis.levelAt(along, centre + offset))
    for (let offset = -half; offset <= half; offset++) {
      const index = axis.indexOf(along, centre + offset)
      if (index < 0 || !values[index]) continue
      const own =
        darkest > Math.max(INK_OVER_RULE * heart + least, FINE_SHARE * penLevel)
          ? profile[offset + HALF_WIDTH]
          : Infinity
      let kept = values[index] > INK_OVER_RULE * own ? values[index] : 0
      for (let slant = -2; slant <= 2; slant++) {
        const before = axis.levelAt(along - slant * (outside + offset), centre - outside)
        const after = axis.levelAt(along + slant * (outside - offset), centre + outside)
        kept = Math.max(kept, Math.min(before, after))
      }
      values[index] = Math.min(values[index], kept)
    }
  }
}

/** A copy with all that is no darker than these lines wiped off them. */
function without(levels: Plane, lines: Rule[]): Plane {
  const values = levels.values.slice()
  for (const { axis, acrossAt, profile } of lines) {
    const darkest = INK_OVER_RULE * Math.max(...profile)
    for (let along = 0; along < axis.length; along++) {
      const centre = acrossAt(along)
      for (let offset = -HALF_WIDTH / 2; offset <= HALF_WIDTH / 2; offset++) {
        const index = axis.indexOf(along, centre + offset)
        if (index >= 0 && values[index] <= darkest) values[index] = 0
      }
    }
  }
  return { ...levels, values }
}

/** The marks that are surely the pen's, in a picture that has no rules. */
function writingIn(levels: Plane, least: number): Piece[] {
  const amounts = new Uint32Array(256)
  const { values } = levels
  for (let at = 0; at < values.length; at += 3) if (values[at] >= least) amounts[values[at]] += values[at]
  const pieces = findPieces(levels, Math.max(least, SURE_SHARE * quantile(amounts, DARKEST_QUANTILE)))
  return pieces.sort((one, other) => other.mass - one.mass).slice(0, SURE_PIECES)
}

function isFinerAndLonger(line: Rule, writing: Piece[]): boolean {
  if (!writing.length) return true
  const pen = penWidth(writing) * levelOf(writing)
  const { left, top, right, bottom } = around(writing)
  const [start, end] = line.axis.isUpright ? [top, bottom] : [left, right]
  return inkAlong(line) < FINE_SHARE * pen && (line.coverage >= ACROSS_SHARE || (line.from < start && line.to > end))
}

/** How many lines run beside this one. A curved underline is found as several, which all meet. */
function familySize({ axis, slope }: Line, lines: Line[]): number {
  const kin = lines.filter((other) => other.axis === axis && Math.abs(other.slope - slope) <= SAME_SLOPE)
  const places = kin.map(({ acrossAt }) => acrossAt(axis.length / 2)).sort((one, other) => one - other)
  return places.filter((place, index) => !index || place - places[index - 1] > HALF_WIDTH).length
}

/** What is known of the paper. A close look may show too few rules to tell, and a spotless picture may be cut to its underline. */
export type Paper = 'plain' | 'ruled' | 'spotless'

/** What is known of a picture's printed lines. */
export interface Ruling {
  isRuled: boolean
  /** Those of a sheet that is not ruled, such as a form's line to sign on. */
  lone: Line[]
}

/** Takes the printed lines out of `levels`. */
export function* eraseRules(levels: Plane, least: number, kind: Paper): Generator<undefined, Ruling> {
  const long = LONG_SHARE * Math.max(levels.width, levels.height)
  const isLong = ({ from, to, slope }: Line): boolean => (to - from) * Math.hypot(1, slope) >= long
  const level = findLines(levels, least, false)
  yield
  const lines = [...level, ...findLines(levels, least, true)]
    .filter((line) => isLong(line) || line.coverage >= ACROSS_SHARE)
    .map((line) => ({ ...line, profile: profileOf(line) }))
    // Across rough paper there is some level along any line.
    .filter(({ profile }) => profile[HALF_WIDTH] >= least + STANDS_OUT * Math.max(profile[0], profile.at(-1)!))
  if (!lines.length) return { isRuled: false, lone: [] }

  const isRuled = kind === 'ruled' || lines.some((line) => familySize(line, lines.filter(isLong)) >= FAMILY_SIZE)
  const usual = lines.map(inkAlong).sort((one, other) => one - other)[(lines.length - 1) >> 1]
  yield
  const writing = writingIn(without(levels, lines), least)
  yield

  const printed = lines.filter(
    (line) =>
      (isRuled && inkAlong(line) <= INK_OVER_RULE * usual) || (kind !== 'spotless' && isFinerAndLonger(line, writing)),
  )
  for (const line of printed) erase(levels.values, line, least, levelOf(writing))
  return { isRuled, lone: isRuled ? [] : printed.filter(isLong) }
}
