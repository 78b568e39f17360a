// Which marks are the signature: the weightiest, the strokes that lead on from it, and the dots near them.
import { belongs, BESIDE_SHARE, isStroke, startName, type Setting } from './belongs.js'
import { withoutDottedLines } from './dotted.js'
import { withoutLabels } from './labels.js'
import { gapBetween, levelOf, longerSide, penWidth, type Piece } from './pieces.js'
import { boxOf, piecesOf, traitsOf, type Traits } from './traits.js'

/** A sliver of the table runs along the border for this share of its length, and its outline is at most so many times that. */
const SLIVER_SHARE = 0.7
const SLIVER_OUTLINE = 2.5
/** How far a word may be from the rest, as a share of the signature's longer side. */
const WORD_GAP = 0.6
/** Before the rest is known, the first piece may be a small initial, so it reaches this share of the picture. */
const LEAST_WORD_GAP = 0.35
/** Words follow one another along a line, so a gap above or below counts this many times. */
const OFF_LINE = 2
/** A dot has at least this share of the ink in a square as wide as the pen, and of the first mark's heart. */
const DOT_MASS = 0.25
const PALEST_DOT = 0.45

const isSliver = (piece: Piece): boolean =>
  piece.onBorder >= Math.max(SLIVER_SHARE * longerSide(piece), piece.outline / SLIVER_OUTLINE)

/** The marks that may be part of a signature, the likeliest first. */
function candidates(pieces: readonly Piece[], setting: Setting, most: number): Traits[] {
  const heaviest = pieces
    .filter((piece) => setting.isTrimmed || !isSliver(piece))
    .sort((one, other) => other.mass - one.mass)
  const marks = withoutDottedLines(heaviest, Math.max(setting.found.width, setting.found.height))
    .slice(0, most)
    .map((piece) => traitsOf(piece, setting))
    .sort((one, other) => other.weight - one.weight)
  return withoutLabels(marks, setting.printedLines)
}

/** The marks that make up the signature, with its main one first, from among the `most` heaviest pieces. */
export function gather(pieces: readonly Piece[], setting: Setting, most: number): Traits[] {
  const marks = candidates(pieces, setting, most)
  if (!marks.length) return []
  const name = startName(marks, setting)
  const { first, pen, strokes } = name
  const offLine = name.isSideways ? [OFF_LINE, 1] : [1, OFF_LINE]
  const leastReach = LEAST_WORD_GAP * Math.max(setting.found.width, setting.found.height)

  let count = 0
  while (count < strokes.length) {
    count = strokes.length
    const box = boxOf(strokes)
    const reach = Math.max(WORD_GAP * longerSide(box), leastReach)
    for (const mark of marks) {
      const isNew = isStroke(mark, pen) && !strokes.includes(mark)
      if (isNew && gapBetween(mark.piece, box, ...offLine) <= reach && belongs(mark, name, box, setting))
        strokes.push(mark)
    }
  }

  const written = piecesOf(strokes)
  const box = boxOf(strokes)
  const leastMass = DOT_MASS * levelOf(written) * penWidth(written) ** 2
  function isDot(mark: Traits): boolean {
    const { piece, heart } = mark
    if (isStroke(mark, pen) || mark === first || piece.mass < leastMass) return false
    if (piece.onBorder && !setting.isTrimmed) return false
    // A pale one is part of a line that has broken up.
    const reach = heart < PALEST_DOT * first.heart ? pen : BESIDE_SHARE * longerSide(box)
    return written.some((stroke) => gapBetween(piece, stroke) <= reach) && belongs(mark, name, box, setting)
  }
  return [...strokes, ...marks.filter(isDot)]
}
