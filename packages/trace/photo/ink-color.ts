import type { Ink } from './find-ink.js'
import { meanColor, type Color } from './ground.js'
import { penWidth, total } from './pieces.js'
import type { Pixels } from './pixels.js'
import { greyOf } from './tone.js'

/** Ink is black or pencil unless it takes away this much more of one channel than of another, and this share more. */
const LEAST_CHROMA = 0.07
const LEAST_SATURATION = 0.19
const LEAST_GROUND = 30
/** A thin line photographs paler than its ink, so a colour is deepened to this grey. */
const LIGHTEST = 110
const DEEPENING = 1.1
const MOST_DEEPENINGS = 20

/** The colour is that of the darkest share of so many places, and the paper is seen so many pen widths and px from each. */
const SAMPLES = 1500
const HEART_SHARE = 0.4
const BESIDE_PENS = 1.5
const BESIDE_PX = 3
/** Two inks differ if their hues do by this much, and by this share of the stronger. */
const OTHER_HUE = 0.15
const OTHER_SHARE = 0.7
const DARK_NOISE = 10

/** What an ink does to the colour of its ground, whatever the light. It is all 0 for black and grey. */
export function hueOf(seen: Color, ground: Color): Color {
  const logs = seen.map((value, channel) => Math.log((value + DARK_NOISE) / (ground[channel] + DARK_NOISE)))
  return logs.map((log) => log - (logs[0] + logs[1] + logs[2]) / 3) as Color
}

/** Whether two hues are plainly those of different inks. */
export function isOtherInk(one: Color, other: Color): boolean {
  const apart = Math.hypot(...one.map((value, channel) => value - other[channel]))
  return apart > Math.max(OTHER_HUE, OTHER_SHARE * Math.hypot(...one), OTHER_SHARE * Math.hypot(...other))
}

/** The ink's colour as it would be on white paper in white light, or none for black and grey. */
export function inkColor(pixels: Pixels, { grey, paper, pieces }: Ink): string | undefined {
  const depthAt = (at: number): number => 1 - grey.values[at] / paper.values[at] || 0
  const distanceAt = (place: number, at: number): number => Math.abs(grey.values[place] - paper.values[at])
  const step = Math.ceil(total(pieces, (piece) => piece.pixels.length) / SAMPLES)
  const inked = pieces.flatMap((piece) => [...piece.pixels.filter((_, index) => index % step === 0)])
  const hearts = inked
    .sort((one, other) => depthAt(other) - depthAt(one))
    .slice(0, Math.ceil(HEART_SHARE * inked.length))
  // The light may differ from word to word, so each place is compared with the barest paper beside it.
  const away = Math.ceil(BESIDE_PENS * penWidth(pieces)) + BESIDE_PX
  const beside = hearts.map((at) =>
    [away, -away, away * grey.width, -away * grey.width]
      .map((offset) => at + offset)
      .filter((place) => place in grey.values)
      .reduce((best, place) => (distanceAt(place, at) < distanceAt(best, at) ? place : best), at),
  )
  const [seen, ground] = [meanColor(pixels, hearts), meanColor(pixels, beside)]
  const passed = seen.map((value, channel) => value / Math.max(1, ground[channel]))
  // A channel in which the paper itself is dark says nothing of the ink.
  const telling = passed.filter((_, channel) => ground[channel] >= LEAST_GROUND)
  const [least, most] = [Math.min(...telling), Math.max(...telling)]
  if (most - least < Math.max(LEAST_CHROMA, LEAST_SATURATION * (1 - least))) return undefined

  // Ink that is lighter than its ground in some channel covers a coloured paper, so the light is not to blame.
  let channels = (most > 1 ? seen.map((value) => value / Math.max(...seen)) : passed) as typeof seen
  const greyNow = (): number => greyOf(255 * channels[0], 255 * channels[1], 255 * channels[2])
  for (let count = 0; count < MOST_DEEPENINGS && greyNow() > LIGHTEST; count++)
    channels = channels.map((share) => (0.98 * share) ** DEEPENING) as typeof seen
  return `#${channels
    .map((share) =>
      Math.round(255 * share)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`
}
