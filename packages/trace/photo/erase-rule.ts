// Takes a printed line out of a picture, and leaves the ink that crosses it or lies on it.
import { darknessOf, peakAt, type Rule } from './line-shape.js'
import { HALF_WIDTH } from './lines.js'

/** Ink on a rule is at least this many times as dark as the rule. */
export const INK_OVER_RULE = 1.35
/** The light changes along a rule, so it is measured anew every so many px, over so many each way. */
const STRETCH_PX = 48
const AROUND_PX = 96
/** What is darker than the rule by this share of the pen's level, or by so many times the rule's own, is surely ink. */
const PEN_OVER_RULE = 0.5
const MOST_OVER_RULE = 1.5

/** The level of a rule, that of the pen, and the least that is ink at all. */
export interface Darkness {
  own: number
  pen: number
  least: number
}

/** Clears a rule, but for ink that is darker than it or that goes in at one side and out at the other. */
export function eraseRule(values: Uint8Array, line: Rule, { own, pen, least }: Darkness): void {
  const { axis, acrossAt, profile } = line
  const darkest = own + Math.min(PEN_OVER_RULE * pen, MOST_OVER_RULE * own)
  const heart = Math.max(...profile)
  const width = profile.filter((level) => level >= heart / 4).length
  const half = Math.min(HALF_WIDTH, Math.ceil(width / 2) + 1)
  const outside = half + 1
  const besideAt = (along: number, aside: number): number => axis.levelAt(along, acrossAt(along) + aside)
  const usual = darknessOf(line)
  const levels = Array.from({ length: Math.ceil(axis.length / STRETCH_PX) }, (_, index) => {
    const middle = (index + 0.5) * STRETCH_PX
    return Math.min(darkest / INK_OVER_RULE, Math.max(usual, darknessOf(line, middle - AROUND_PX, middle + AROUND_PX)))
  })
  for (let along = 0; along < axis.length; along++) {
    const centre = acrossAt(along)
    const level = levels[Math.floor(along / STRETCH_PX)]
    const hasInk = peakAt(line, along, half) > INK_OVER_RULE * level + least / 2
    for (let offset = -half; offset <= half; offset++) {
      const index = axis.indexOf(along, centre + offset)
      if (index < 0 || !values[index]) continue
      if (hasInk && values[index] > (INK_OVER_RULE * level * profile[offset + HALF_WIDTH]) / heart) continue
      let kept = 0
      for (let slant = -2; slant <= 2; slant++) {
        const before = besideAt(along - slant * (outside + offset), -outside)
        if (before > kept)
          kept = Math.max(kept, Math.min(before, besideAt(along + slant * (outside - offset), outside)))
      }
      values[index] = Math.min(values[index], kept)
    }
  }
}
