// A first look at the writing, before it is known which lines are printed.
import { INK_OVER_RULE } from './erase-rule.js'
import type { Rule } from './line-shape.js'
import { HALF_WIDTH } from './lines.js'
import { around, findPieces, levelOf, penWidth } from './pieces.js'
import type { Plane, Region } from './pixels.js'
import { quantile } from './quantile.js'

/** Where the pen has written, how dark it is, and how much ink there is in each px of its line. */
export interface Writing {
  box: Region
  level: number
  inkAlong: number
}

/** The pen is judged by this many of the largest marks that are as dark as this share of the darkest. */
const SURE_PIECES = 3
const SURE_SHARE = 0.45
const DARKEST_QUANTILE = 0.97
/** A piece with this share of the largest one's ink shows how far the writing reaches. */
const WORD_MASS = 0.1
const LEAST_PX = 6

/** A copy with all that is no darker than these lines wiped off them. */
function without({ values: given }: Plane, lines: readonly Rule[]): Uint8Array {
  const values = given.slice()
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
  return values
}

/** What is written in a picture, apart from its long lines. */
export function writingAmong(lines: readonly Rule[], levels: Plane, least: number): Writing | undefined {
  const values = without(levels, lines)
  const amounts = new Uint32Array(256)
  for (let at = 0; at < values.length; at += 3) if (values[at] >= least) amounts[values[at]] += values[at]
  const pieces = findPieces(
    { ...levels, values },
    Math.max(least, SURE_SHARE * quantile(amounts, DARKEST_QUANTILE)),
    LEAST_PX,
  )
  const sure = pieces.sort((one, other) => other.mass - one.mass).slice(0, SURE_PIECES)
  if (!sure.length) return undefined
  const box = around(pieces.filter(({ mass }) => mass >= WORD_MASS * sure[0].mass))
  return { box, level: levelOf(sure), inkAlong: levelOf(sure) * penWidth(sure) }
}
