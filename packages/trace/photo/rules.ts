import type { Plane } from './pixels.js'
import { quantile } from './quantile.js'

/** A plane seen along its rows or along its columns. */
interface Axis {
  length: number
  breadth: number
  /** Where a pixel is in `values`, or -1 when it is outside. */
  indexOf(along: number, across: number): number
  levelAt(along: number, across: number): number
}

/** A straight line, by where it crosses the middle of the axis. */
interface Line {
  middle: number
  slope: number
}

interface Rule extends Line {
  /** Its longest unbroken stretch, in px. */
  run: number
  /** How dark it is at its centre. */
  level: number
}

/** About 10 degrees. */
const MAX_SLOPE = 0.18
/** Lines are sampled at every so many px. */
const STRIDE = 8
/** Half the width of the broadest rule, in px. */
const HALF_WIDTH = 5
/** Shares of the axis: what a line needs to be looked at, to be one of a ruled sheet's, and to be a rule alone. */
const CANDIDATE_SHARE = 0.3
const FAMILY_SHARE = 0.45
const LONE_SHARE = 0.95
/** So many long, straight lines are ruling, however dark they are. */
const FAMILY_SIZE = 6
/** A line with less than this share of the darkest marks' level was not made by the same pen. */
const PALE_SHARE = 0.62
const DARKEST_QUANTILE = 0.99
/** Bounds the work on a picture that is all lines. */
const MAX_CANDIDATES = 4000
/** Ink on a rule is at least this many times as dark as the rule. */
const INK_OVER_RULE = 1.35

function axisOf({ values, width, height }: Plane, isUpright: boolean): Axis {
  const [length, breadth] = isUpright ? [height, width] : [width, height]
  const [alongStep, acrossStep] = isUpright ? [width, 1] : [1, width]
  function indexOf(along: number, across: number): number {
    const isInside = along >= 0 && along < length && across >= 0 && across < breadth
    return isInside ? along * alongStep + across * acrossStep : -1
  }
  function levelAt(along: number, across: number): number {
    const index = indexOf(along, across)
    return index < 0 ? 0 : values[index]
  }
  return { length, breadth, indexOf, levelAt }
}

const acrossAt = ({ length }: Axis, { middle, slope }: Line, along: number): number =>
  Math.round(middle + slope * (along - length / 2))

/** Lines that pass through many thin marks, the likeliest first: a Hough transform. */
function candidates(axis: Axis, least: number): Line[] {
  const { length, breadth, levelAt } = axis
  const alongs: number[] = []
  const acrosses: number[] = []
  for (let along = 0; along < length; along += STRIDE) {
    for (let across = 0; across < breadth; across++) {
      const level = levelAt(along, across)
      if (level < least || level < levelAt(along, across - 1) || level <= levelAt(along, across + 1)) continue
      if (Math.max(levelAt(along, across - HALF_WIDTH), levelAt(along, across + HALF_WIDTH)) > level / 2) continue
      alongs.push(along - length / 2)
      acrosses.push(across)
    }
  }
  const found: (Line & { votes: number })[] = []
  const counts = new Uint16Array(breadth + 1)
  const needed = (CANDIDATE_SHARE * length) / STRIDE
  for (let slope = -MAX_SLOPE; slope <= MAX_SLOPE; slope += 2 / length) {
    counts.fill(0)
    for (let mark = 0; mark < alongs.length; mark++) {
      const middle = Math.round(acrosses[mark] - slope * alongs[mark])
      if (middle >= 0 && middle < breadth) counts[middle]++
    }
    for (let middle = 0; middle < breadth; middle++) {
      const votes = counts[middle] + counts[middle + 1]
      const isPeak =
        votes >= needed &&
        counts[middle] >= (counts[middle + 2] ?? 0) &&
        counts[middle + 1] >= (counts[middle - 1] ?? 0)
      if (isPeak) found.push({ middle: middle + counts[middle + 1] / votes, slope, votes })
    }
  }
  return found.sort((one, other) => other.votes - one.votes).slice(0, MAX_CANDIDATES)
}

function longestRun(axis: Axis, line: Line, least: number): number {
  let longest = 0
  let start = 0
  let last = -Infinity
  for (let along = 0; along < axis.length; along += 2) {
    const across = acrossAt(axis, line, along)
    const level = Math.max(
      axis.levelAt(along, across - 1),
      axis.levelAt(along, across),
      axis.levelAt(along, across + 1),
    )
    if (level < least) continue
    if (along - last > STRIDE) start = along
    last = along
    longest = Math.max(longest, along - start)
  }
  return longest
}

function findLines(axis: Axis, least: number): Rule[] {
  const lines: Rule[] = []
  for (const line of candidates(axis, least)) {
    const isSeen = lines.some((other) => Math.abs(other.middle - line.middle) <= HALF_WIDTH)
    if (isSeen) continue
    lines.push({ ...line, run: longestRun(axis, line, least), level: levelBeside(axis, line, 0, 0.7) })
  }
  return lines
}

/** The usual level at a distance from a rule's centre, over the places where the rule is. */
function levelBeside(axis: Axis, rule: Line, offset: number, share: number): number {
  const amounts = new Uint32Array(256)
  for (let along = 0; along < axis.length; along += 3) {
    const across = acrossAt(axis, rule, along)
    if (axis.levelAt(along, across)) amounts[axis.levelAt(along, across + offset)]++
  }
  return quantile(amounts, share)
}

/** Clears a rule, but for ink that is darker than it or that goes in at one side and out at the other. */
function erase(values: Uint8Array, axis: Axis, rule: Rule, least: number): void {
  const darkest = INK_OVER_RULE * rule.level
  const isRuleAt = (offset: number): boolean => levelBeside(axis, rule, offset, 0.5) >= least / 2
  let half = 1
  while (half < HALF_WIDTH && (isRuleAt(half) || isRuleAt(-half))) half++
  const outside = half + 1
  for (let along = 0; along < axis.length; along++) {
    const centre = acrossAt(axis, rule, along)
    for (let offset = -half; offset <= half; offset++) {
      const index = axis.indexOf(along, centre + offset)
      if (index < 0 || !values[index] || values[index] > darkest) continue
      let crossing = 0
      for (let slant = -2; slant <= 2; slant++) {
        const before = axis.levelAt(along - slant * (outside + offset), centre - outside)
        const after = axis.levelAt(along + slant * (outside - offset), centre + outside)
        crossing = Math.max(crossing, Math.min(before, after))
      }
      values[index] = Math.min(values[index], crossing)
    }
  }
}

function darkestLevel({ values }: Plane, least: number): number {
  const amounts = new Uint32Array(256)
  for (let at = 0; at < values.length; at += 3) if (values[at] >= least) amounts[values[at]] += values[at]
  return quantile(amounts, DARKEST_QUANTILE)
}

/**
 * Takes the lines of ruled or squared paper out of `levels`. A signer's own underline stays, since it is neither pale,
 * nor one of a family, nor as long as the picture.
 */
export function eraseRules(levels: Plane, least: number): void {
  const pale = PALE_SHARE * darkestLevel(levels, least)
  const found = [axisOf(levels, false), axisOf(levels, true)].flatMap((axis) =>
    findLines(axis, least)
      .filter(({ run }) => run >= FAMILY_SHARE * axis.length)
      .map((line) => ({ axis, line })),
  )
  // Measured by the longer side, or the tall letters of a closely cut signature would make a family.
  const long = FAMILY_SHARE * Math.max(levels.width, levels.height)
  const family = found.filter(({ line }) => line.run >= long).map(({ line }) => line.level)
  const isRuled = family.length >= FAMILY_SIZE
  const usual = family.sort((one, other) => one - other)[family.length >> 1]
  for (const { axis, line } of found) {
    const isOfFamily = isRuled && line.level <= INK_OVER_RULE * usual
    const isAcross = line.run >= LONE_SHARE * axis.length && (line.run >= long || line.level <= pale)
    if (isOfFamily || isAcross || (line.run >= long && line.level <= pale)) {
      // Where ink lies along much of a rule, the rule is still no darker than its family.
      const level = isRuled ? Math.min(line.level, INK_OVER_RULE * usual) : line.level
      erase(levels.values, axis, { ...line, level }, least)
    }
  }
}
