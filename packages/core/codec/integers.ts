import { damaged } from '../model/errors.js'
import type { Coder } from './range-coder.js'

// All arithmetic here is on integers below 2^53, so every engine and language gets the same chances.

/** The weight of all magnitudes from `magnitude` up: a bell with long tails. `scale` is in 16ths. */
function tail(magnitude: number, scale: number): number {
  const u = magnitude && Math.floor((Math.min(2 * magnitude - 1, 4 * scale) * 1024) / scale)
  const root = Math.floor(2 ** 36 / (65536 + 176 * u + u * u))
  return root * root
}

/** Codes a whole number that is expected to be about `scale / 16`, by asking which side of a split it is on. */
export function codeCount(coder: Coder, scale: number, value = 0): number {
  let low = 0
  let high = Infinity
  let stride = Math.floor(scale / 16) + 1
  let lowTail = tail(0, scale)
  let highTail = 0
  while (high - low > 1) {
    if (low > 2 ** 47) damaged()
    const split = high === Infinity ? low + stride : Math.floor((low + high) / 2)
    // Over a short stretch, or far out, the bell is as good as flat.
    const flat = (high - low) * 64 <= scale || low >= 2 * scale
    const splitTail = flat ? 0 : tail(split, scale)
    const chance = flat ? 2048 : 1 + Math.floor((4094 * (lowTail - splitTail + 1)) / (lowTail - highTail + 2))
    if (coder(chance, value < split)) {
      high = split
      highTail = splitTail
    } else {
      low = split
      lowTail = splitTail
      stride *= 2
    }
  }
  return low
}

/** Codes a signed whole number that is expected to be within about `scale / 16` of `guess`. */
export function codeNear(coder: Coder, scale: number, guess: number, value = 0): number {
  const miss = codeCount(coder, scale, Math.abs(value - guess))
  return miss && coder(2048, value < guess) ? guess - miss : guess + miss
}
