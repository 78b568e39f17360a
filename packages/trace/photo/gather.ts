import { isSameSheet, type Ground } from './ground.js'
import { around, longerSide, penWidth, total, type Piece } from './pieces.js'
import type { Region } from './pixels.js'

interface Mark {
  piece: Piece
  weight: number
  ground: Ground
}

/** A mark with less than this share of the greatest weight says nothing of where the sheet is. */
const NOTABLE_WEIGHT = 0.01
/** How strongly a mark on a light ground is preferred to one on a grey table. */
const LIGHT_POWER = 3
/** A straight line's outline is about this many times its length, and it weighs only this share. */
const STRAIGHT_OUTLINE = 2.4
const STRAIGHT_WEIGHT = 0.1
/** A patch that runs along the border for this share of its length is a sliver of the table. */
const SLIVER_SHARE = 0.9
/** A piece longer than this many pen widths is a stroke, and a shorter one is a dot or a speck. */
const STROKE_LENGTH = 4
/** A dot has at least this share of the ink in a square as wide as the pen. */
const DOT_MASS = 0.4
/** How far a word may be from the rest, and a dot from a stroke, as shares of the signature's longer side. */
const WORD_GAP = 0.6
const DOT_GAP = 0.16
/** Before the rest is known, the first piece may be a small initial, so it reaches this share of the picture. */
const LEAST_WORD_GAP = 0.35
/** A stroke with less than this share of the first one's level must be as near as a dot. */
const SAME_PEN = 0.72
/** Words follow one another along a line, so a gap above or below counts this many times. */
const OFF_LINE = 2
/** The lightest pieces past this many are not looked at, which bounds the work. */
const MAX_PIECES = 400

function gapBetween(one: Region, other: Region, downWeight = 1): number {
  const across = Math.max(0, one.left - other.right, other.left - one.right)
  const down = Math.max(0, one.top - other.bottom, other.top - one.bottom)
  return Math.hypot(across, down * downWeight)
}

const levelOf = ({ mass, pixels }: Piece): number => mass / pixels.length

/** Ink weighs more than a pale mark of the same mass, and writing more than a straight edge. */
function weightOf(piece: Piece): number {
  const winding = Math.max(STRAIGHT_WEIGHT, 1 - (STRAIGHT_OUTLINE * longerSide(piece)) / Math.max(1, piece.outline))
  return piece.mass * levelOf(piece) * winding
}

/** The weightiest mark on the sheet. That is known by its light, since a table's grain may be darker than pencil. */
function startingMark(marks: readonly Mark[]): Mark {
  const notable = marks.filter(({ weight }) => weight >= NOTABLE_WEIGHT * marks[0].weight)
  const lightest = notable.reduce((best, mark) => (mark.ground.light > best.ground.light ? mark : best))
  const claim = ({ weight, ground }: Mark): number => weight * ground.light ** LIGHT_POWER
  return notable
    .filter(({ ground }) => isSameSheet(ground, lightest.ground))
    .reduce((best, mark) => (claim(mark) > claim(best) ? mark : best))
}

/** The pieces that make up the signature: the weightiest, the strokes that lead on from it, and the dots near them. */
export function gather(all: readonly Piece[], pictureSide: number, groundOf: (piece: Piece) => Ground): Piece[] {
  const marks = all
    .filter((piece) => piece.onBorder < SLIVER_SHARE * longerSide(piece))
    .map((piece) => ({ piece, weight: weightOf(piece) }))
    .sort((one, other) => other.weight - one.weight)
    .slice(0, MAX_PIECES)
    .map(({ piece, weight }) => ({ piece, weight, ground: groundOf(piece) }))
  if (!marks.length) return []

  const { piece: first, ground: sheet } = startingMark(marks)
  const pieces = marks.filter(({ ground }) => isSameSheet(ground, sheet)).map(({ piece }) => piece)
  const shortest = STROKE_LENGTH * penWidth([first])
  const words = pieces.filter((piece) => longerSide(piece) > shortest && levelOf(piece) >= SAME_PEN * levelOf(first))
  const strokes = new Set([first])
  let count = 0
  while (count < strokes.size) {
    count = strokes.size
    const box = around([...strokes])
    const reach = Math.max(WORD_GAP * longerSide(box), LEAST_WORD_GAP * pictureSide)
    for (const piece of words) if (gapBetween(piece, box, OFF_LINE) <= reach) strokes.add(piece)
  }

  const written = [...strokes]
  const level = total(written, ({ mass }) => mass) / total(written, ({ pixels }) => pixels.length)
  const leastMass = DOT_MASS * level * penWidth(written) ** 2
  const dotReach = DOT_GAP * longerSide(around(written))
  const isDot = (piece: Piece): boolean =>
    !strokes.has(piece) && piece.mass >= leastMass && written.some((stroke) => gapBetween(piece, stroke) <= dotReach)
  return [...written, ...pieces.filter(isDot)]
}
