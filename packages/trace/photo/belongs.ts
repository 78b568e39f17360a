// Whether one more mark is part of a signature. One on its line of writing is, unless it is plainly something else.
import type { Place } from '../isolines.js'
import { isEdgeBetween, liesAlongEdge } from './edges.js'
import { haveSameTint } from './ground.js'
import { isOtherInk } from './ink-color.js'
import type { Line } from './lines.js'
import { gapBetween, longerSide, penWidth } from './pieces.js'
import type { Plane, Region } from './pixels.js'
import { boxOf, bridge, isWithin, nearestTo, type Layers, type Traits } from './traits.js'

/** What the marks lie on. */
export interface Setting extends Layers {
  printedLines: readonly Line[]
  /** The picture may have been cut to its ink. */
  isTrimmed: boolean
  /** How dark a fleck of the bare paper can be, at a pixel. */
  fleckAt(at: number): number
}

/** A signature, as far as it has been gathered. */
export interface Name {
  first: Traits
  /** The width of its line, in px. */
  pen: number
  isSideways: boolean
  strokes: Traits[]
  /** The straight marks away from it, which may be grain. */
  strays: Traits[]
}

/** A mark with this share of the first one's weight shows where the writing runs. */
const NOTABLE_WEIGHT = 0.1
/** A piece longer than this many pen widths is a stroke, and one that curls this much is a word. */
const STROKE_PENS = 4
export const WORD_CURL = 0.15
/** A mark lies in a table's grain if, of so many strays that are nearest to it, this many are on its side of any edge. */
const NEAREST_STRAYS = 12
const GRAIN_STRAYS = 4
const STREAK_PENS = 25
/** A mark within this many pen widths of a stroke is a bit of a line that has broken up. */
const BREAK_PENS = 3
/** A mark within this share of the signature's longer side is beside it. */
export const BESIDE_SHARE = 0.14
/** Shares of the pen's heart: that of the same pen, the least for a mark that stands apart, and for one among the words. */
const SAME_PEN = 0.8
const PALEST_APART = 0.55
const PALEST_AMONG = 0.35
/** A pale dot stands out from the paper's flecks by this many times. */
const OVER_FLECKS = 3
/** A line as long as this share of the signature, and no wider than so many pens, may be its underline, however pale. */
const UNDERLINE_SHARE = 0.3
const UNDERLINE_PENS = 1.5
/** A stroke that is no word, and is broader than this many pens, is a shadow or a pattern. */
const BAND_PENS = 3
/** A mark that has this share of its length on the border runs along it. */
const ALONG_BORDER = 0.35

/** Whether a mark is longer than a dot or a speck. */
export const isStroke = ({ piece }: Traits, pen: number): boolean => longerSide(piece) > STROKE_PENS * pen

const isWord = (mark: Traits, pen: number): boolean => isStroke(mark, pen) && mark.curl >= WORD_CURL

/** Begins a signature with the first of some marks. */
export function startName(marks: readonly Traits[], { lit }: Setting): Name {
  const [first] = marks
  const pen = penWidth([first.piece])
  const notable = boxOf(marks.filter(({ weight }) => weight >= NOTABLE_WEIGHT * first.weight))
  const isSideways = notable.bottom - notable.top > 1.5 * (notable.right - notable.left) && lit.height > lit.width
  // Unlike the stems of letters, streaks of grain are too long to be written, or lie off the line of writing.
  const isOffLine = ({ piece }: Traits): boolean => gapBetween(piece, notable, +isSideways, +!isSideways) > pen
  const strays = marks.filter(
    (mark) =>
      mark.isStraight &&
      isStroke(mark, pen) &&
      gapBetween(mark.piece, notable) > pen &&
      (isOffLine(mark) || longerSide(mark.piece) > STREAK_PENS * pen),
  )
  return { first, pen, isSideways, strokes: [first], strays }
}

function liesInGrain(mark: Traits, strays: readonly Traits[], lit: Plane): boolean {
  if (strays.length < NEAREST_STRAYS) return false
  const middleOf = ({ places }: Traits): Place => places[places.length >> 1]
  const nearest = strays
    .map((stray) => ({ stray, gap: gapBetween(stray.piece, mark.piece) }))
    .sort((one, other) => one.gap - other.gap)
    .slice(0, NEAREST_STRAYS)
  return nearest.filter(({ stray }) => !isEdgeBetween(lit, middleOf(mark), middleOf(stray))).length >= GRAIN_STRAYS
}

/** Whether a mark that is on the sheet, and is no word in its line, is near enough and dark enough. `shade` is its share of the pen's heart. */
function isInPlace(mark: Traits, { pen, isSideways }: Name, box: Region, isOnLine: boolean, shade: number): boolean {
  const { piece } = mark
  if (gapBetween(piece, box) > BESIDE_SHARE * longerSide(box))
    return shade >= PALEST_APART && !piece.onBorder && (isOnLine || isWord(mark, pen))
  const length = isSideways ? piece.bottom - piece.top : piece.right - piece.left
  const isUnderline = length >= UNDERLINE_SHARE * longerSide(box) && penWidth([piece]) <= UNDERLINE_PENS * pen
  return isUnderline || shade >= (isOnLine ? PALEST_AMONG : PALEST_APART)
}

/** Whether a mark is part of a signature that so far fills `box`. */
export function belongs(mark: Traits, name: Name, box: Region, { lit, isTrimmed, fleckAt }: Setting): boolean {
  const { piece, heart } = mark
  const { first, pen, isSideways, strokes } = name
  // Light changes across a sheet, so a mark is compared with the word that is nearest to it.
  const near = nearestTo(mark, [first, ...strokes.filter((stroke) => isWord(stroke, pen))])
  const width = penWidth([piece])
  const isOnLine = gapBetween(piece, box, +isSideways, +!isSideways) === 0
  const isWriting = isWord(mark, pen) && isOnLine
  const shade = heart / Math.min(near.heart, first.heart)
  const isSamePen = shade >= SAME_PEN && width <= 2 * pen
  const isOwnInk = !isOtherInk(mark.hue, first.hue)
  const isFleck = !isStroke(mark, pen) && heart < OVER_FLECKS * fleckAt(piece.pixels[0])
  const isDarkOnLine = isOnLine && shade >= PALEST_APART && width <= 2 * pen
  const isLikeInk = isSamePen && isOnLine && !piece.onBorder
  const isAlongEdge = liesAlongEdge(lit, mark.places, Math.ceil(width / 2) + 1)
  if (!isAlongEdge && isWriting && isLikeInk && isOwnInk) return true
  const isInGrain = liesInGrain(mark, name.strays, lit)
  const mayBeGrain = isFleck || (isInGrain && name.strays.includes(mark))
  if (!isAlongEdge && !mayBeGrain && strokes.some((stroke) => isWithin(stroke, mark, BREAK_PENS * pen))) return true

  // An edge is the sheet's, unless the ink goes on past it. Then it is that of a shadow in sunlight.
  const holdsWord = isWriting && shade >= PALEST_APART
  if (isAlongEdge && !holdsWord && !(isLikeInk && (isStroke(mark, pen) || !gapBetween(piece, box)))) return false
  if (isEdgeBetween(lit, ...bridge(near, mark))) {
    const mayBeLetter = isDarkOnLine && !piece.onBorder
    const goesOn =
      name.strays.length < NEAREST_STRAYS
        ? isWord(mark, pen) || isSamePen || mayBeLetter
        : !isInGrain && (isLikeInk || (mayBeLetter && mark.curl > WORD_CURL / 2))
    if (!goesOn || !haveSameTint(mark.ground, near.ground)) return false
  }
  if (isWriting) return true

  const mayBeCut =
    isOwnInk && (isDarkOnLine || (isSamePen && (isTrimmed || piece.onBorder < ALONG_BORDER * longerSide(piece))))
  const isPrint = isWord(mark, pen) && !isOwnInk
  const isBand = isStroke(mark, pen) && width > BAND_PENS * pen
  const isGround = isBand || (!isSamePen && mayBeGrain)
  return !isPrint && !isGround && (!piece.onBorder || mayBeCut) && isInPlace(mark, name, box, isOnLine, shade)
}
