// What is known of each patch of ink, to judge whether it is part of the signature.
import { distance } from 'paraph/core/ink/internal'
import type { Place } from '../isolines.js'
import { groundOf, meanColor, type Color, type Ground } from './ground.js'
import { hueOf } from './ink-color.js'
import { around, gapBetween, heartOf, longerSide, placesOn, type Piece } from './pieces.js'
import type { Pixels, Plane, Region } from './pixels.js'
import { turningOf, windingOf } from './shape.js'

/** A picture, as each stage has left it. */
export interface Layers {
  pixels: Pixels
  grey: Plane
  /** The grey with no ink on it, and no narrow shadow. */
  lit: Plane
  /** How much darker than the paper each pixel is, and the least of that which may be ink. */
  found: Plane
  least: number
}

/** A piece, and what it is like. */
export interface Traits {
  piece: Piece
  /** How dark it is in the photo, from 0 to 255. */
  heart: number
  /** From 0 for a straight line, a blot or a grain, toward 1 for a word. */
  curl: number
  /** Its edges all run one way. */
  isStraight: boolean
  /** How likely it is to be the main part of a signature. */
  weight: number
  places: Place[]
  ground: Ground
  hue: Color
}

/** How strongly a mark on a light ground is preferred to one on a grey table. */
const LIGHT_POWER = 3
/** A mark that is no word weighs this share of one. */
const LEAST_CURL = 0.01
/** People frame their signature, so what the border cuts weighs only this share. */
const BORDER_WEIGHT = 0.3
/** Slanted writing turns about this much, and a ragged straight line less than this. */
const FULL_TURNING = 0.3
const LEAST_TURNING = 0.15
/** A piece is stood for by a place every so many px, within these bounds. */
const PLACE_PX = 4
const PLACES = [6, 64]

export function traitsOf(piece: Piece, { pixels, grey, found, least }: Layers): Traits {
  const heart = heartOf(found, [piece])
  const ground = groundOf(piece, pixels, grey, found, least)
  const turning = turningOf(piece, found)
  const curl = windingOf(piece) * Math.min(1, turning / FULL_TURNING) ** 2
  const places = placesOn(piece, found.width, Math.min(PLACES[1], PLACES[0] + Math.floor(longerSide(piece) / PLACE_PX)))
  const seen = meanColor(
    pixels,
    places.map(({ x, y }) => y * found.width + x),
  )
  const hue = hueOf(seen, ground.color)
  const weight =
    piece.outline *
    heart ** 2 *
    Math.max(LEAST_CURL, curl) *
    (ground.light + 1) ** LIGHT_POWER *
    (piece.onBorder ? BORDER_WEIGHT : 1)
  return { piece, heart, curl, weight, places, ground, hue, isStraight: turning < LEAST_TURNING }
}

export const piecesOf = (marks: readonly Traits[]): Piece[] => marks.map(({ piece }) => piece)

/** The least region that holds some marks. */
export const boxOf = (marks: readonly Traits[]): Region => around(piecesOf(marks))

/** The one of `marks` whose box is nearest to that of another. */
export const nearestTo = ({ piece }: Traits, marks: readonly Traits[]): Traits =>
  marks.reduce((best, one) => (gapBetween(one.piece, piece) < gapBetween(best.piece, piece) ? one : best))

/** The places at which two marks come nearest to each other. */
export function bridge(one: Traits, other: Traits): [from: Place, to: Place] {
  let best: [Place, Place] = [one.places[0], other.places[0]]
  let shortest = Infinity
  for (const from of one.places) {
    for (const to of other.places) {
      const gap = distance(from, to)
      if (gap >= shortest) continue
      shortest = gap
      best = [from, to]
    }
  }
  return best
}

/** Whether two marks come within about so many px of each other. */
export const isWithin = (one: Traits, other: Traits, gap: number): boolean =>
  gapBetween(one.piece, other.piece) <= gap && distance(...bridge(one, other)) <= gap + PLACE_PX
