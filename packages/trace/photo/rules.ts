// A printed line is one of several that run side by side, or is straight, finer than the pen and longer than the writing.
// Any other may be an underline.
import { eraseRule, INK_OVER_RULE } from './erase-rule.js'
import {
  darknessOf,
  inkAlong,
  isEven,
  isReal,
  isStraight,
  leavesPicture,
  withProfile,
  type Rule,
} from './line-shape.js'
import { findLines, HALF_WIDTH, type Line } from './lines.js'
import type { Plane } from './pixels.js'
import { writingAmong, type Writing } from './writing.js'

/** What is known of the paper. A close look may show too few rules to tell, and a spotless picture may be cut to its underline. */
export type Paper = 'plain' | 'ruled' | 'spotless'

/** What is known of a picture's printed lines. */
export interface Ruling {
  rules: Line[]
  /** How dark the rules are, or 0. */
  ruleLevel: number
  /** The lines of a sheet that is not ruled, such as a form's line to sign on. */
  lone: Line[]
}

/** A line is long if it runs this share of the picture's longer side, and crosses it if it runs this share of the way. */
const LONG_SHARE = 0.45
const ACROSS_SHARE = 0.9
/** So many long lines of much the same slope are ruling, however dark they are. */
const FAMILY_SIZE = 4
const SAME_SLOPE = 0.12
/** So are two that cross the picture this share of it apart, and differ in ink by less than so many times. */
const RULE_GAP = 0.06
const ALIKE = 1.6
/** A line with less than this share of the pen's ink along it may be printed, and with less than the second it surely is. */
const FINE_SHARE = 0.75
const HAIR_SHARE = 0.5
/** A printed line goes past each end of the writing by this share of its length. */
const OUTRUN = 0.02
/** Writing along a rule can only make it seem darker, so the paler ones tell how dark they are. */
const PALER_RULES = 0.35

const isAcross = ({ coverage }: Line): boolean => coverage >= ACROSS_SHARE

const areAlike = (one: Rule, other: Rule): boolean =>
  Math.abs(Math.log(inkAlong(one) / inkAlong(other))) <= Math.log(ALIKE)

const valueAt = (share: number, values: number[]): number =>
  values.sort((one, other) => one - other)[Math.floor((values.length - 1) * share)] ?? 0

/** Whether a line is longer than the writing. One that crosses the picture may go on outside it. */
function outruns(line: Line, { box }: Writing): boolean {
  const [start, end] = line.axis.isUpright ? [box.top, box.bottom] : [box.left, box.right]
  const [before, after] = [(start - line.from) / (end - start), (line.to - end) / (end - start)]
  return Math.min(before, after) > OUTRUN || (isAcross(line) && before + after > 5 * OUTRUN)
}

/** How many of `lines` run beside this one. A curved underline is found as several, which all meet. */
function familySize({ axis, slope }: Line, lines: Line[], leastGap: number): number {
  const kin = lines.filter((other) => other.axis === axis && Math.abs(other.slope - slope) <= SAME_SLOPE)
  const places = kin.map(({ acrossAt }) => acrossAt(axis.length / 2)).sort((one, other) => one - other)
  return places.filter((place, index) => !index || place - places[index - 1] > leastGap).length
}

/** Takes the printed lines out of `levels`. */
export function* eraseRules(levels: Plane, least: number, kind: Paper): Generator<undefined, Ruling> {
  const longer = Math.max(levels.width, levels.height)
  const isLong = ({ from, to, slope }: Line): boolean => (to - from) * Math.hypot(1, slope) >= LONG_SHARE * longer
  const level = findLines(levels, least, false)
  yield
  const lines = [...level, ...findLines(levels, least, true)]
    .filter((line) => isLong(line) || isAcross(line))
    .map(withProfile)
    // Grain lines up by chance over a short way.
    .filter((line) => isReal(line, isLong(line) ? least : 2 * least))
  if (!lines.length) return { rules: [], ruleLevel: 0, lone: [] }
  yield
  const writing = writingAmong(lines, levels, least)
  yield

  const long = lines.filter(isLong)
  const twinsOf = (line: Rule): Rule[] => long.filter((other) => isAcross(other) && areAlike(line, other))
  const ruling = lines.filter(
    (line) =>
      familySize(line, long, HALF_WIDTH) >= (kind === 'ruled' ? 2 : FAMILY_SIZE) ||
      (kind !== 'spotless' && familySize(line, twinsOf(line), RULE_GAP * longer) >= 2),
  )
  const isRuled = kind === 'ruled' || ruling.length > 0
  const usual = valueAt(0.5, (ruling.length ? ruling : lines).map(inkAlong))

  function isPrinted(line: Rule): boolean {
    if (!writing) return isRuled || kind !== 'spotless'
    const isUsual = inkAlong(line) <= INK_OVER_RULE * usual
    // One that begins and ends with the writing is its underline, though it runs with the rules.
    if (ruling.includes(line)) return isAcross(line) || (isUsual && (leavesPicture(line) || outruns(line, writing)))
    if (!isStraight(line)) return false
    if (isRuled && isUsual && isAcross(line)) return true
    const share = inkAlong(line) / writing.inkAlong
    const isHair = share < HAIR_SHARE && isAcross(line) && isLong(line)
    return (
      kind !== 'spotless' &&
      (isHair || (share < FINE_SHARE && outruns(line, writing) && (isAcross(line) || isEven(line))))
    )
  }

  const printed = lines.filter(isPrinted)
  const ruleLevel = valueAt(
    PALER_RULES,
    ruling.map((line) => darknessOf(line)),
  )
  for (const line of printed) {
    const own = ruling.includes(line) ? ruleLevel : Math.max(...line.profile)
    eraseRule(levels.values, line, { own, pen: writing?.level ?? 255, least })
  }
  return { rules: ruling, ruleLevel, lone: isRuled ? [] : printed.filter(isLong) }
}
