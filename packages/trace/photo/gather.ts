// Which marks are the signature. A mark on its line of writing is kept unless it is plainly something else.
import { haveSameTint, isEdgeBetween, type Ground } from './ground.js'
import type { Line } from './lines.js'
import { around, levelOf, longerSide, penWidth, type Piece } from './pieces.js'
import type { Plane, Region } from './pixels.js'

/** What the marks lie on. */
export interface Setting {
  paper: Plane
  groundUnder(piece: Piece): Ground
  /** How dark a piece is in the photo, from 0 to 255. */
  heartOf(piece: Piece): number
  printedLines: readonly Line[]
  /** The picture may have been cut to its ink. */
  isTrimmed: boolean
}

interface Mark {
  piece: Piece
  heart: number
  weight: number
  ground: Ground
}

/** A mark with this share of the first one's weight shows which way the writing runs. */
const NOTABLE_WEIGHT = 0.1
/** One with this share shows where the sheet is. Ground with this share of its light is the same sheet. */
const SEEN_WEIGHT = 0.03
const SAME_LIGHT = 0.6
/** A mark on ground that is nearly as light as its neighbour's is on the same sheet, whatever lies between them. */
const AS_LIGHT = 0.85
/** How strongly a mark on a light ground is preferred to one on a grey table. */
const LIGHT_POWER = 3
/** A line that never turns back has an outline of at most this many times its box's, and weighs only this share. */
const STRAIGHT_OUTLINE = 1.15
const STRAIGHT_WEIGHT = 0.03
/** A straight line with a ragged edge can seem to wind this much. */
const RAGGED = 0.25
/** A patch that runs along the border for this share of its length is a sliver of the table. */
const SLIVER_SHARE = 0.7
/** A piece longer than this many pen widths is a stroke, and a shorter one is a dot or a speck. */
const STROKE_LENGTH = 4
/** A dot has at least this share of the ink in a square as wide as the pen. */
const DOT_MASS = 0.25
/** How far a word may be from the rest, and a dot from a stroke, as shares of the signature's longer side. */
const WORD_GAP = 0.6
const DOT_GAP = 0.14
/** Before the rest is known, the first piece may be a small initial, so it reaches this share of the picture. */
const LEAST_WORD_GAP = 0.35
/** A mark with less than this share of the first one's heart is pale. */
const SAME_PEN = 0.55
const SURELY_SAME_PEN = 0.85
const PALEST_DOT = 0.45
/** Words follow one another along a line, so a gap above or below counts this many times. */
const OFF_LINE = 2
/** A mark that comes in from the border and stays this many pen widths away is the edge of something. */
const BORDER_GAP_PENS = 5
/** So many marks just under a printed line are its label, if they are between these px and this share of the writing high. */
const LABEL_LETTERS = 6
const LEAST_LETTER_PX = 5
const LETTER_SHARE = 1 / 3
/** The lightest pieces past this many are not looked at, which bounds the work. */
const MAX_PIECES = 400

function gapBetween(one: Region, other: Region, acrossWeight = 1, downWeight = 1): number {
  const across = Math.max(0, one.left - other.right, other.left - one.right)
  const down = Math.max(0, one.top - other.bottom, other.top - one.bottom)
  return Math.hypot(across * acrossWeight, down * downWeight)
}

/** From 0 for a straight line or a blot, toward 1 for writing. */
const windingOf = (piece: Piece): number =>
  Math.max(
    0,
    1 - (STRAIGHT_OUTLINE * 2 * (piece.right - piece.left + piece.bottom - piece.top)) / Math.max(1, piece.outline),
  )

function marksOf(pieces: readonly Piece[], { heartOf, groundUnder, isTrimmed }: Setting): Mark[] {
  return pieces
    .filter((piece) => isTrimmed || piece.onBorder < SLIVER_SHARE * longerSide(piece))
    .sort((one, other) => other.mass - one.mass)
    .slice(0, MAX_PIECES)
    .map((piece) => {
      const [heart, ground] = [heartOf(piece), groundUnder(piece)]
      const ink = piece.outline * heart ** 2 * Math.max(STRAIGHT_WEIGHT, windingOf(piece))
      return { piece, heart, ground, weight: ink * (ground.light + 1) ** LIGHT_POWER }
    })
    .sort((one, other) => other.weight - one.weight)
}

/** The weightiest mark on the sheet. That is known by its light, since a table's grain may be darker than pencil. */
function startingMark(marks: readonly Mark[]): Mark {
  const seen = marks.filter(({ weight }) => weight >= SEEN_WEIGHT * marks[0].weight)
  const { ground: lightest } = seen.reduce((best, mark) => (mark.ground.light > best.ground.light ? mark : best))
  return seen.find(({ ground }) => ground.light >= SAME_LIGHT * lightest.light || haveSameTint(ground, lightest))!
}

function withoutLabels(marks: Mark[], { printedLines }: Setting): Mark[] {
  const height = marks[0].piece.bottom - marks[0].piece.top
  const labels = printedLines.flatMap(({ axis, acrossAt }) => {
    function isLetter({ left, top, bottom }: Piece): boolean {
      const [own, gap] = [bottom - top, top - acrossAt(left)]
      return own >= LEAST_LETTER_PX && own < LETTER_SHARE * height && gap > 0 && gap < 2 * own
    }
    const letters = axis.isUpright ? [] : marks.map(({ piece }) => piece).filter(isLetter)
    return letters.length >= LABEL_LETTERS ? around(letters) : []
  })
  const isInLabel = ({ piece }: Mark): boolean =>
    piece.bottom - piece.top < LETTER_SHARE * height && labels.some((label) => !gapBetween(piece, label))
  return marks.filter((mark) => !isInLabel(mark))
}

/** The pieces that make up the signature: the weightiest, the strokes that lead on from it, and the dots near them. */
export function gather(pieces: readonly Piece[], setting: Setting): Piece[] {
  const all = marksOf(pieces, setting)
  if (!all.length) return []
  const marks = withoutLabels(all, setting)
  const first = startingMark(marks)
  const { paper } = setting
  const pen = penWidth([first.piece])
  const notable = around(
    marks.filter(({ weight }) => weight >= NOTABLE_WEIGHT * first.weight).map(({ piece }) => piece),
  )
  const isSideways = notable.bottom - notable.top > 1.5 * (notable.right - notable.left) && paper.height > paper.width
  const offLine = isSideways ? [OFF_LINE, 1] : [1, OFF_LINE]

  const strokes = new Set([first])

  function belongs({ piece, heart, ground }: Mark, box: Region): boolean {
    const isOnLine = gapBetween(piece, box, +isSideways, +!isSideways) === 0
    const mayBeEdge = piece.onBorder > 0 && (heart < SURELY_SAME_PEN * first.heart || penWidth([piece]) > 2 * pen)
    const isBeside = gapBetween(piece, box) <= (mayBeEdge ? BORDER_GAP_PENS * pen : DOT_GAP * longerSide(box))
    const isWinding = windingOf(piece) > RAGGED
    const isWriting = isOnLine && (isWinding || isBeside)
    const isStray = !isBeside && (piece.onBorder > 0 || (!isOnLine && !isWinding))
    const isDoubtful = isStray || heart < SAME_PEN * first.heart
    if (isDoubtful && !isWriting) return false
    // Light changes across a sheet, so a mark is compared with the stroke that is nearest to it.
    const near = [...strokes].reduce((best, one) =>
      gapBetween(one.piece, piece) < gapBetween(best.piece, piece) ? one : best,
    )
    const isAsLight = ground.light >= AS_LIGHT * near.ground.light
    return ((isWriting || isAsLight) && haveSameTint(ground, near.ground)) || !isEdgeBetween(paper, near.piece, piece)
  }

  let count = 0
  while (count < strokes.size) {
    count = strokes.size
    const box = around([...strokes].map(({ piece }) => piece))
    const reach = Math.max(WORD_GAP * longerSide(box), LEAST_WORD_GAP * Math.max(paper.width, paper.height))
    for (const mark of marks) {
      const isNew = !strokes.has(mark) && longerSide(mark.piece) > STROKE_LENGTH * pen
      if (isNew && gapBetween(mark.piece, box, ...offLine) <= reach && belongs(mark, box)) strokes.add(mark)
    }
  }

  const written = [...strokes].map(({ piece }) => piece)
  const box = around(written)
  const leastMass = DOT_MASS * levelOf(written) * penWidth(written) ** 2
  function isDot(mark: Mark): boolean {
    const { piece, heart } = mark
    if (strokes.has(mark) || piece.mass < leastMass || piece.onBorder) return false
    // A pale one is part of a line that has broken up.
    const reach = heart < PALEST_DOT * first.heart ? pen : DOT_GAP * longerSide(box)
    return written.some((stroke) => gapBetween(piece, stroke) <= reach) && belongs(mark, box)
  }
  return [...written, ...marks.filter(isDot).map(({ piece }) => piece)]
}
