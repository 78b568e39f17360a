// Ink that is too broad to pass for a line: a marker, or strokes that run together. Unlike a shadow or a strip of the
// table, it has sharp edges all round.
import { findPieces, longerSide, type Piece } from './pieces.js'
import type { Plane } from './pixels.js'
import { windingOf } from './shape.js'

/** What an earlier look has found of the pen: its width and that of its edge, in this look's px, and the level at its heart. */
export interface Pen {
  width: number
  blur: number
  strength: number
}

/** Patches are outlined at these shares of the pen's level. The second parts a blot from a shadow that it lies in. */
const OUTLINES = [0.25, 0.6]
/** The pen's level while it is not known. */
const USUAL_STRENGTH = 120
/** A blot is on average at least this share as dark as the pen's line. */
const BLOT_DEPTH = 0.68
/** An edge is sharp if it has this share of its depth within so many px each way. */
const SHARP_SHARE = 0.45
const EDGE_PX = 2
/** A blot is sharp along this share of its outline. */
const SHARP_OUTLINE = 0.7
/** No smaller patch is too broad for a line. */
const LEAST_BLOT_PX = 25
/** A band is longer than this share of the picture, and winds less than this. */
const BAND_SHARE = 0.3
const BAND_WINDING = 0.1

/** A picture, the same without its narrow marks, and without its broad ones too. */
export interface Fillings {
  grey: Plane
  paper: Plane
  lit: Plane
}

function isBlot(
  { pixels, mass, onBorder }: Piece,
  { grey, paper, lit }: Fillings,
  depths: Plane,
  edge: number,
  pen?: Pen,
): boolean {
  const { values, width } = paper
  const depth = mass / pixels.length
  let light = 0
  for (const at of pixels) light += grey.values[at] / lit.values[at]
  if (255 * (1 - light / pixels.length) < BLOT_DEPTH * (pen?.strength ?? 0)) return false
  // In a soft photo, a blot's edge is as soft as the pen's.
  const leastStep = (SHARP_SHARE * Math.min(1, (2 * EDGE_PX) / (pen?.blur ?? 1)) * depth) / 255
  const ways = [1, -1, width, -width]
  let [sharp, all] = [0, onBorder]
  for (const at of pixels) {
    for (const way of ways) {
      if (!(depths.values[at + way] < edge)) continue
      all++
      if (values[at + EDGE_PX * way] - values[at - EDGE_PX * way] >= leastStep * lit.values[at]) sharp++
    }
  }
  return sharp >= SHARP_OUTLINE * all
}

/** A straight band that comes in from the border is the shadow of something, however sharp. */
const isBand = (piece: Piece, { width, height }: Plane): boolean =>
  piece.onBorder > 0 && longerSide(piece) > BAND_SHARE * Math.max(width, height) && windingOf(piece) < BAND_WINDING

/** The blots that are still in `paper`. `depths` is how much darker that is than `lit`. */
export function findBlots(fillings: Fillings, depths: Plane, pen: Pen | undefined): Piece[] {
  return OUTLINES.flatMap((share) => {
    const edge = Math.ceil(share * (pen?.strength || USUAL_STRENGTH))
    return findPieces(depths, edge, LEAST_BLOT_PX).filter(
      (piece) => !isBand(piece, depths) && isBlot(piece, fillings, depths, edge, pen),
    )
  })
}
