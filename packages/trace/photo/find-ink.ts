import { mix } from 'paraph/core/ink/internal'
import { gather } from './gather.js'
import { groundOf, type Ground } from './ground.js'
import { separate } from './paper.js'
import { around, findPieces, longerSide, type Piece } from './pieces.js'
import type { Pixels, Plane, Region } from './pixels.js'
import { quantile } from './quantile.js'
import { eraseRules } from './rules.js'

/** The signature in a picture. */
export interface Ink {
  levels: Plane
  /** The level at the edge of a line, and that at its heart. */
  threshold: number
  strength: number
  pieces: Piece[]
  box: Region
  /** The picture with no lines on it, and what the ink lies on. */
  paper: Plane
  ground: Ground
}

/** At a sensitivity of 0 and of 1: the least level that is ink at all, and a line's edge as a share of its heart. */
const LEAST_LEVEL = [26, 6] as const
const EDGE_SHARE = [0.64, 0.16] as const
/** The pen is judged by the weightiest pieces. */
const SURE_PIECES = 3
const HEART_QUANTILE = 0.7
/** A mark whose heart is not this many times the least level is a crease or a smudge. */
const LEAST_STRENGTH = 1.5
/** A mark that is shorter, in px, is dust. */
const LEAST_SIDE = 12

/** Weighed by level, so that a wide, pale fringe does not hide a thin, dark line. */
function strengthOf({ values }: Plane, pieces: readonly Piece[]): number {
  const amounts = new Uint32Array(256)
  for (const { pixels } of pieces) for (const at of pixels) amounts[values[at]] += values[at]
  return quantile(amounts, HEART_QUANTILE)
}

/**
 * Finds the signature in a picture of dark ink on light paper, if there is one. `grey` is `pixels`, seen that way.
 * It yields between its passes, where a page may take a turn.
 */
export function* findInk(pixels: Pixels, grey: Plane, sensitivity: number): Generator<undefined, Ink | undefined> {
  const side = Math.max(grey.width, grey.height)
  const least = Math.round(mix(...LEAST_LEVEL, sensitivity))
  const { paper, levels } = yield* separate(grey)
  yield
  eraseRules(levels, least)
  yield
  const groundUnder = (piece: Piece): Ground => groundOf(piece, pixels, grey, levels, least)

  // All that may be ink tells how dark the pen is, and that tells where its lines end.
  const strength = strengthOf(levels, gather(findPieces(levels, least), side, groundUnder).slice(0, SURE_PIECES))
  if (strength < LEAST_STRENGTH * least) return undefined
  yield
  const threshold = Math.max(least, Math.round(strength * mix(...EDGE_SHARE, sensitivity)))
  const pieces = gather(findPieces(levels, threshold), side, groundUnder)
  if (!pieces.length) return undefined
  const box = around(pieces)
  if (longerSide(box) < LEAST_SIDE) return undefined
  return { levels, threshold, strength, pieces, box, paper, ground: groundUnder(pieces[0]) }
}
