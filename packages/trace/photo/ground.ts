import type { Piece } from './pieces.js'
import type { Pixels, Plane } from './pixels.js'

export type Color = [red: number, green: number, blue: number]

/** What a piece of ink lies on. */
export interface Ground {
  /** Its grey, in the picture in which ink is dark. */
  light: number
  color: Color
}

/** The ground is sampled this far from the ink, in px, round at most so many of its pixels. */
const DISTANCES = [6, 14]
const SAMPLES = 24
/** The samples that count, as shares of the way from the darkest to the lightest. */
const USUAL = [0.15, 0.4]
/** A shadow shifts a channel's share of the light by less than this, and wood by more. */
const SAME_TINT = 0.05
/** Keeps the noise of a near-black ground from looking like a colour. */
const DARK_NOISE = 20

/** The mean colour of some pixels, as they would be on white. */
export function meanColor({ data }: Pixels, places: readonly number[]): Color {
  const [red, green, blue] = [0, 1, 2].map((channel) => {
    let sum = 0
    for (const at of places) {
      const opacity = data[at * 4 + 3] / 255
      sum += data[at * 4 + channel] * opacity + 255 * (1 - opacity)
    }
    return places.length ? sum / places.length : 255
  })
  return [red, green, blue]
}

/** Samples the bare ground beside a piece. */
export function groundOf(piece: Piece, pixels: Pixels, grey: Plane, levels: Plane, least: number): Ground {
  const offsets = DISTANCES.flatMap((away) => [-away, away, -away * grey.width, away * grey.width])
  const places: number[] = []
  for (let index = 0; index < piece.pixels.length; index += Math.ceil(piece.pixels.length / SAMPLES)) {
    const at = piece.pixels[index]
    for (const offset of offsets) if (levels.values[at + offset] < least) places.push(at + offset)
  }
  // The darker middle: a mark at the sheet's edge has the table on one side, and belongs to it.
  places.sort((one, other) => grey.values[one] - grey.values[other])
  const usual = places.slice(Math.floor(places.length * USUAL[0]), Math.ceil(places.length * USUAL[1]))
  const light = usual.reduce((sum, at) => sum + grey.values[at], 0) / Math.max(1, usual.length)
  return { light, color: meanColor(pixels, usual) }
}

const tintOf = ({ color }: Ground): number[] =>
  color.map((channel) => (channel + DARK_NOISE) / (color[0] + color[1] + color[2] + 3 * DARK_NOISE))

/** Whether two grounds may be the same paper, in and out of a shadow. */
export function haveSameTint(one: Ground, other: Ground): boolean {
  const tint = tintOf(other)
  return tintOf(one).every((share, channel) => Math.abs(share - tint[channel]) <= SAME_TINT)
}
