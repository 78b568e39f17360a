import { clamp, mix } from 'paraph/core/ink/internal'
import { byCell, eachStretch } from './cells.js'
import { greatestNear, leastNear } from './extremes.js'
import { gather, type Setting } from './gather.js'
import { groundOf, type Ground } from './ground.js'
import { cellOf, lineReachOf, separate, type Pen } from './paper.js'
import { findPieces, type Piece } from './pieces.js'
import type { Pixels, Plane } from './pixels.js'
import { quantile } from './quantile.js'
import { eraseRules, type Paper } from './rules.js'

/** The marks in a picture. */
export interface Ink {
  /** With pale stretches of a line made as dark as the rest. */
  levels: Plane
  /** The level at the edge of a line, and that at its heart. */
  threshold: number
  strength: number
  /** Every mark, and those that are the signature. */
  marks: Piece[]
  pieces: Piece[]
  /** The picture, the same with no ink on it, and what the ink lies on. */
  grey: Plane
  paper: Plane
  ground: Ground
  isRuled: boolean
}

/** How to look. */
export interface Search {
  sensitivity: number
  kind: Paper
  pen?: Pen
}

/** At a sensitivity of 0 and of 1: the least level that is ink at all, and a line's edge as a share of its heart. */
const LEAST_LEVEL = [22, 4] as const
const EDGE_SHARE = [0.7, 0.22] as const
/** A pale stretch is made at most this many times as dark. */
const MOST_GAIN = 1.7
/** What is no darker than this many times the paper's flecks is one of them, up to this share of the pen's heart. */
const FLECK_MARGIN = 2.2
const MOST_FLECK = 0.6
/** The pen is judged by the weightiest pieces. */
const SURE_PIECES = 3
const HEART_QUANTILE = 0.7
/** A mark whose heart is not this many times the least level is a crease or a smudge. */
const LEAST_STRENGTH = 1.6

/** Weighed by level, so that a wide, pale fringe does not hide a thin, dark line. */
function strengthOf({ values }: Plane, pieces: readonly Piece[]): number {
  const amounts = new Uint32Array(256)
  for (const { pixels } of pieces) for (const at of pixels) amounts[values[at]] += values[at]
  return quantile(amounts, HEART_QUANTILE)
}

/** A pen that runs dry or a word in a glare is paler, and its lines end at a share of their own heart. */
function evenOut(levels: Plane, strength: number, reach: number): Plane {
  const { values: hearts } = greatestNear(levels, reach)
  const cell = cellOf(levels)
  // Some cell nearby has no ink, and shows how dark a fleck of the paper can be.
  const flecks = greatestNear(leastNear(byCell(levels, cell, 0.99), 3), 2)
  const values = new Uint8Array(hearts.length)
  eachStretch(levels, cell, (from, to, cellAt) => {
    const fleck = Math.min(FLECK_MARGIN * flecks.values[cellAt], MOST_FLECK * strength)
    for (let at = from; at < to; at++)
      if (hearts[at] > fleck) values[at] = levels.values[at] * clamp(strength / hearts[at], 1, MOST_GAIN)
  })
  return { ...levels, values }
}

/**
 * Finds the signature in a picture of dark ink on light paper, if there is one. `grey` is `pixels`, seen that way.
 * It yields between its passes, where a page may take a turn.
 */
export function* findInk(
  pixels: Pixels,
  grey: Plane,
  { sensitivity, kind, pen }: Search,
): Generator<undefined, Ink | undefined> {
  const least = Math.round(mix(...LEAST_LEVEL, sensitivity))
  const { paper, levels: found } = yield* separate(grey, pen)
  yield
  const { isRuled, lone } = yield* eraseRules(found, least, kind)
  yield
  const setting: Setting = {
    paper,
    printedLines: lone,
    isTrimmed: kind === 'spotless',
    groundUnder: (piece) => groundOf(piece, pixels, grey, found, least),
    heartOf: (piece) => strengthOf(found, [piece]),
  }

  // All that may be ink tells how dark the pen is, and that tells where its lines end.
  const faint = findPieces(found, least)
  yield
  const strength = strengthOf(found, gather(faint, setting).slice(0, SURE_PIECES))
  if (strength < LEAST_STRENGTH * least) return undefined
  yield
  const levels = evenOut(found, strength, lineReachOf(found, pen))
  const threshold = Math.max(least, Math.round(strength * mix(...EDGE_SHARE, sensitivity)))
  const marks = findPieces(levels, threshold)
  yield
  const pieces = gather(marks, setting)
  if (!pieces.length) return undefined
  return { levels, threshold, strength, marks, pieces, grey, paper, isRuled, ground: setting.groundUnder(pieces[0]) }
}
