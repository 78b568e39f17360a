// A dotted or dashed line is a row of like marks at even steps. A pencil line that breaks up is never so regular.
import type { Place } from '../isolines.js'
import { longerSide, type Piece } from './pieces.js'
import { windingOf } from './shape.js'

interface Dot extends Place {
  piece: Piece
}

/** A row has at least so many dots. Writing may hide this many one after another. */
const ROW_DOTS = 10
const MOST_HIDDEN = 3
/** Two dots are alike if one has less than this many times the other's ink. */
const ALIKE = 1.6
/** A dot is at most so many of its own lengths from the next, and this share of a step from where it is due. */
const LONGEST_STEP = 5
const STRAY_SHARE = 0.3
/** A dash is shorter than this share of the picture. Only so many are looked at, which bounds the work. */
const DASH_SHARE = 0.04
const MOST_DOTS = 1500

/** Where the first dot at or past `x` is, among dots that run from left to right. */
function firstFrom(x: number, dots: readonly Dot[]): number {
  let low = 0
  for (let high = dots.length; low < high;) {
    const middle = (low + high) >> 1
    if (dots[middle].x < x) low = middle + 1
    else high = middle
  }
  return low
}

/** The dot that is nearest to a place, and like another, if one is within reach. */
function dotAt(x: number, y: number, reach: number, like: Dot, dots: readonly Dot[]): Dot | undefined {
  let nearest: Dot | undefined
  let least = reach ** 2
  for (let index = firstFrom(x - reach, dots); index < dots.length && dots[index].x <= x + reach; index++) {
    const dot = dots[index]
    const square = (dot.x - x) ** 2 + (dot.y - y) ** 2
    if (square > least || dot === like) continue
    if (dot.piece.mass > ALIKE * like.piece.mass || like.piece.mass > ALIKE * dot.piece.mass) continue
    nearest = dot
    least = square
  }
  return nearest
}

/** The dots that go on from one at even steps, in the way that it lies from another. */
function rowFrom(before: Dot, first: Dot, dots: readonly Dot[]): Dot[] {
  const row = [first]
  let steps = 1
  for (let ahead = 1; ahead <= MOST_HIDDEN + 1 && row.length < dots.length; ahead++) {
    const last = row.at(-1)!
    const [across, down] = [(last.x - before.x) / steps, (last.y - before.y) / steps]
    const reach = STRAY_SHARE * Math.hypot(across, down)
    const next = dotAt(last.x + ahead * across, last.y + ahead * down, reach, last, dots)
    if (!next) continue
    row.push(next)
    steps += ahead
    ahead = 0
  }
  return row
}

/** The pieces that are not in a dotted line. They come heaviest first, from a picture of this longer side. */
export function withoutDottedLines(pieces: readonly Piece[], side: number): Piece[] {
  const dots = pieces
    .filter((piece) => longerSide(piece) < DASH_SHARE * side && !windingOf(piece))
    .slice(0, MOST_DOTS)
    .map((piece) => ({ piece, x: (piece.left + piece.right) / 2, y: (piece.top + piece.bottom) / 2 }))
    .sort((one, other) => one.x - other.x)
  const printed = new Set<Piece>()
  for (const dot of dots) {
    const next = !printed.has(dot.piece) && dotAt(dot.x, dot.y, LONGEST_STEP * longerSide(dot.piece), dot, dots)
    const row = next ? [...rowFrom(dot, next, dots), ...rowFrom(next, dot, dots)] : []
    if (row.length >= ROW_DOTS) for (const { piece } of row) printed.add(piece)
  }
  return pieces.filter((piece) => !printed.has(piece))
}
