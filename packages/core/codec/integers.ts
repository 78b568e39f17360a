import { damaged } from '../model/errors.js'
import { CERTAIN, EVEN, type Coder } from './range-coder.js'

// "Numbers" in docs/internals/format.md. All arithmetic is on integers below 2^53, so every language gets the same chances.

/** A scale is the size that a number is expected to have, in 16ths. */
export const SCALE_UNIT = 16
/** No value has a count this large, so a search that gets here is reading noise. */
const MAX_COUNT = 2 ** 47
/** The bell is as good as flat over a stretch that is this many times shorter than the scale. */
const FLAT_RATIO = 64

/** The weight of all magnitudes from `magnitude` up: a bell with long tails, whose coefficients are the format's. */
function tail(magnitude: number, scale: number): number {
  const u = magnitude && Math.floor((Math.min(2 * magnitude - 1, 4 * scale) * 1024) / scale)
  const root = Math.floor(2 ** 36 / (65536 + 176 * u + u * u))
  return root * root
}

/** Codes a whole number of about `scale`, by asking which side of a split it is on. */
export function codeCount(bit: Coder, scale: number, value = 0): number {
  let from = 0
  let to = Infinity
  let stride = Math.floor(scale / SCALE_UNIT) + 1
  let fromTail = tail(0, scale)
  let toTail = 0
  while (to - from > 1) {
    if (from > MAX_COUNT) damaged()
    const split = to === Infinity ? from + stride : Math.floor((from + to) / 2)
    const isFlat = (to - from) * FLAT_RATIO <= scale || from >= 2 * scale
    const splitTail = isFlat ? 0 : tail(split, scale)
    // Neither answer is ever given a chance of 0.
    const chance = isFlat
      ? EVEN
      : 1 + Math.floor(((CERTAIN - 2) * (fromTail - splitTail + 1)) / (fromTail - toTail + 2))
    if (bit(chance, value < split)) {
      to = split
      toTail = splitTail
    } else {
      from = split
      fromTail = splitTail
      stride *= 2
    }
  }
  return from
}

/** Codes a signed whole number that is within about `scale` of `guess`. */
export function codeNear(bit: Coder, scale: number, guess: number, value = 0): number {
  const miss = codeCount(bit, scale, Math.abs(value - guess))
  return miss && bit(EVEN, value < guess) ? guess - miss : guess + miss
}
