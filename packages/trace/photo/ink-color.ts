import type { Ink } from './find-ink.js'
import { meanColor } from './ground.js'
import type { Pixels } from './pixels.js'
import { greyOf } from './tone.js'

/** Ink whose channels differ by less than this is black or pencil. */
const LEAST_CHROMA = 36
/** A thin line photographs paler than its ink, so a colour is darkened to this grey. */
const LIGHTEST = 110

/** The ink's colour as it would be on white paper in white light, or none for black and grey. */
export function inkColor(pixels: Pixels, { levels, pieces, strength, ground }: Ink): string | undefined {
  const hearts = pieces.flatMap((piece) => [...piece.pixels.filter((at) => levels.values[at] >= strength)])
  const [red, green, blue] = meanColor(pixels, hearts).map((value, channel) =>
    Math.min(255, (255 * value) / Math.max(1, ground.color[channel])),
  )
  const channels = [red, green, blue]
  if (Math.max(...channels) - Math.min(...channels) < LEAST_CHROMA) return undefined
  const dimming = Math.min(1, LIGHTEST / greyOf(red, green, blue))
  const hex = (value: number): string =>
    Math.round(value * dimming)
      .toString(16)
      .padStart(2, '0')
  return `#${channels.map(hex).join('')}`
}
