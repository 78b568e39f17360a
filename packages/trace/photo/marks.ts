// The marks that a signer can take out or bring back, in the photo's own px.
import type { Place } from '../isolines.js'
import type { Ink } from './find-ink.js'
import { placesOn, type Piece } from './pieces.js'
import type { Region, View } from './pixels.js'

/** A connected patch of ink. */
export interface Mark extends Region {
  /** Some places that are on it. */
  places: Place[]
  isKept: boolean
}

/** The signer has said that the mark at this place is, or is not, part of the signature. */
export interface Verdict extends Place {
  isKept: boolean
}

const MOST_PLACES = 300
/** Of the marks that were left out, only so many of the largest are offered. */
const MOST_OFFERED = 40
/** How far from a place its mark may be at another look, in that look's px. */
const REACH = 3

export function inPhoto({ left, top, right, bottom }: Region, view: View): Region {
  const [x, y] = [view.left, view.top]
  return {
    left: x + left * view.factor,
    top: y + top * view.factor,
    right: x + right * view.factor,
    bottom: y + bottom * view.factor,
  }
}

export function marksOf({ marks, pieces, levels: { width } }: Ink, view: View): Mark[] {
  const leftOut = marks.filter((piece) => !pieces.includes(piece)).sort((one, other) => other.mass - one.mass)
  return [...pieces, ...leftOut.slice(0, MOST_OFFERED)].map((piece) => {
    const places = placesOn(piece, width, MOST_PLACES).map(({ x, y }) => ({
      x: view.left + x * view.factor,
      y: view.top + y * view.factor,
    }))
    return { ...inPhoto(piece, view), places, isKept: pieces.includes(piece) }
  })
}

/** The same ink, with the pieces that the signer has chosen. A later verdict on a mark overrules an earlier one. */
export function withVerdicts(ink: Ink, view: View, verdicts: readonly Verdict[]): Ink {
  const { width } = ink.levels
  const pieces = new Set(ink.pieces)
  for (const verdict of verdicts) {
    const [x, y] = [(verdict.x - view.left) / view.factor, (verdict.y - view.top) / view.factor]
    let nearest: { piece?: Piece; distance: number } = { distance: REACH }
    for (const piece of ink.marks) {
      if (x < piece.left - REACH || x > piece.right + REACH || y < piece.top - REACH || y > piece.bottom + REACH)
        continue
      for (const at of piece.pixels) {
        const distance = Math.hypot((at % width) - x, Math.floor(at / width) - y)
        if (distance < nearest.distance) nearest = { piece, distance }
      }
    }
    if (nearest.piece) pieces[verdict.isKept ? 'add' : 'delete'](nearest.piece)
  }
  return { ...ink, pieces: [...pieces] }
}
