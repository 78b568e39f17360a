import { mix } from 'paraph/core/ink/internal'
import type { Setting } from './belongs.js'
import type { Pen } from './blots.js'
import { sharesSurface } from './edges.js'
import { evenOut, FLECK_MARGIN, flecksOf } from './even-out.js'
import { followFaintLines } from './faint.js'
import { gather } from './gather.js'
import { lineReachOf, separate } from './paper.js'
import { findPieces, heartOf, penWidth, type Piece } from './pieces.js'
import type { Pixels, Plane } from './pixels.js'
import { eraseRules, type Paper } from './rules.js'
import { piecesOf, type Traits } from './traits.js'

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
  /** The picture, and the same with no ink on it. */
  grey: Plane
  paper: Plane
  isRuled: boolean
  /** What is known of the pieces that were chosen before the signer had a say. */
  writing: Traits[]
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
/** The pen is judged by so many of the weightiest pieces, if they have this share of the first one's weight. */
const SURE_PIECES = 3
const SURE_WEIGHT = 0.1
/** Only so many of the heaviest pieces are looked at, for that and for the signature, which bounds the work. */
const MOST_LIKELY = 80
const MOST_MARKS = 400
/** A smaller piece at the least level is noise, in px. */
const LEAST_FAINT_PX = 6
/** A line with less than this share of the level at the edge of sure ink is not followed. It may show through from the back. */
const FAINTEST_LINE = 0.26
/** A mark whose heart is not this many times the least level is a crease or a smudge. */
const LEAST_STRENGTH = 1.6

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
  const { paper, lit, levels: found } = yield* separate(grey, pen)
  yield
  const { rules, lone, ruleLevel } = yield* eraseRules(found, least, kind)
  yield
  const fleckAt = flecksOf(found)
  const isTrimmed = kind === 'spotless'
  const setting: Setting = { pixels, grey, lit, found, least, fleckAt, isTrimmed, printedLines: lone }

  // All that may be ink tells how dark the pen is, and that tells where its lines end.
  const faint = findPieces(found, least, LEAST_FAINT_PX)
  yield
  const likely = gather(faint, setting, MOST_LIKELY)
  const sure = likely.slice(0, SURE_PIECES).filter(({ weight }) => weight >= SURE_WEIGHT * likely[0].weight)
  const strength = heartOf(found, piecesOf(sure))
  if (strength < LEAST_STRENGTH * least) return undefined
  yield
  const levels = evenOut(found, fleckAt, likely, strength, lineReachOf(pen))
  yield
  const threshold = Math.max(least, Math.round(strength * mix(...EDGE_SHARE, sensitivity)))
  let marks = findPieces(levels, threshold)
  yield
  const faintest = Math.max(least, FAINTEST_LINE * threshold, ruleLevel)
  const leastAt = (at: number): number => Math.max(faintest, FLECK_MARGIN * fleckAt(at))
  const trail = { threshold, penWidth: pen?.width ?? penWidth([likely[0].piece]), leastAt }
  if (followFaintLines(marks, found, levels, trail)) marks = findPieces(levels, threshold)
  yield
  const kept = gather(marks, setting, MOST_MARKS)
  if (!kept.length) return undefined
  const isRuled = rules.filter((rule) => sharesSurface(lit, rule, kept[0].places[0])).length >= 2
  const pieces = piecesOf(kept)
  return { levels, threshold, strength, marks, pieces, grey, paper, isRuled, writing: kept }
}
