import type { Ink } from './find-ink.js'
import { meanColor } from './ground.js'
import type { Pixels } from './pixels.js'
import { greyOf } from './tone.js'

/** Ink is black or pencil unless it takes away this much more of one channel than of another, and this share more. */
const LEAST_CHROMA = 0.07
const LEAST_SATURATION = 0.25
/** A thin line photographs paler than its ink, so a colour is deepened to this grey. */
const LIGHTEST = 110
const DEEPENING = 1.1
const MOST_DEEPENINGS = 20

/** The ink's colour as it would be on white paper in white light, or none for black and grey. */
export function inkColor(pixels: Pixels, { levels, pieces, strength, ground }: Ink): string | undefined {
  const hearts = pieces.flatMap((piece) => [...piece.pixels.filter((at) => levels.values[at] >= 0.9 * strength)])
  const seen = meanColor(pixels, hearts)
  const passed = seen.map((value, channel) => value / Math.max(1, ground.color[channel]))
  const [least, most] = [Math.min(...passed), Math.max(...passed)]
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
