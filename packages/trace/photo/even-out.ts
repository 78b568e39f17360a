// A pen that runs dry or a word in a glare is paler than the rest, and its lines end at a share of their own heart.
import { WORD_CURL } from './belongs.js'
import { byCell, eachStretch } from './cells.js'
import { greatestNear, leastNear } from './extremes.js'
import { cellOf } from './paper.js'
import { longerSide, type Piece } from './pieces.js'
import type { Plane } from './pixels.js'
import type { Traits } from './traits.js'

/** How dark a fleck of the bare paper can be, at a pixel. */
export type Flecks = (at: number) => number

/** What is no darker than this many times the paper's flecks is one of them, up to this share of the pen's heart. */
export const FLECK_MARGIN = 2.2
const MOST_FLECK = 0.6
/** A pale stretch is made at most this many times as dark. */
const MOST_GAIN = 1.7
/** A word between these shares of the pen's heart, and this share as long as the main one is high, is evened out whole. */
const PALEST_WORD = 0.2
const PALE_WORD = 0.7
const WORD_SIZE = 0.4

/** Some cell near each pixel has no ink, and shows how dark the paper's flecks are. */
export function flecksOf(levels: Plane): Flecks {
  const cell = cellOf(levels)
  const { values, width } = greatestNear(leastNear(byCell(levels, cell, 0.99), 3), 2)
  return (at) => values[Math.floor(at / levels.width / cell) * width + Math.floor((at % levels.width) / cell)]
}

function isPaleWord({ piece, heart, curl }: Traits, main: Piece, strength: number, fleckAt: Flecks): boolean {
  // A patch of grain curls too, but is small.
  const isLarge = longerSide(piece) >= WORD_SIZE * Math.min(main.right - main.left, main.bottom - main.top)
  const palest = Math.max(PALEST_WORD * strength, FLECK_MARGIN * fleckAt(piece.pixels[0]))
  return isLarge && curl >= WORD_CURL && heart > palest && heart < PALE_WORD * strength
}

/** The levels with each line made about as dark as `strength`. `likely` are the marks that seem to be the signature. */
export function evenOut(
  levels: Plane,
  fleckAt: Flecks,
  likely: readonly Traits[],
  strength: number,
  reach: number,
): Plane {
  const { values: hearts } = greatestNear(levels, reach)
  const given = levels.values
  const values = new Uint8Array(hearts.length)
  const gained = (at: number, most: number): number => given[at] * Math.max(1, Math.min(most, strength / hearts[at]))
  eachStretch(levels, cellOf(levels), (from, to) => {
    const fleck = Math.min(FLECK_MARGIN * fleckAt(from), MOST_FLECK * strength)
    for (let at = from; at < to; at++) if (hearts[at] > fleck) values[at] = gained(at, MOST_GAIN)
  })
  // A whole word is known by its shape, so it may be paler than a stretch of a line.
  for (const { piece, heart } of likely.filter((mark) => isPaleWord(mark, likely[0].piece, strength, fleckAt)))
    for (const at of piece.pixels) values[at] = gained(at, (MOST_GAIN * strength) / heart)
  return { ...levels, values }
}
