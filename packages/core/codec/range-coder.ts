import { damaged } from '../model/errors.js'

/**
 * Codes one yes-or-no answer, given the chance of yes in 4096ths. An encoder writes `answer` and returns it; a decoder
 * ignores it and returns what it read. One model therefore serves both directions.
 */
export type Coder = (chance: number, answer: boolean) => boolean

const TOP_BYTE = 2 ** 24

/** Narrows a 32-bit interval by each answer, and hands over every leading byte that its two ends agree on. */
function createInterval(shift: (byte: number) => void): {
  middle(chance: number): number
  keep(lower: boolean, middle: number): void
  low(): number
} {
  let low = 0
  let high = 2 ** 32 - 1
  return {
    low: () => low,
    middle: (chance) => low + Math.floor(((high - low) * chance) / 4096),
    keep(lower, middle) {
      if (lower) high = middle
      else low = middle + 1
      while (low >>> 24 === high >>> 24) {
        shift(low >>> 24)
        low = (low % TOP_BYTE) * 256
        high = (high % TOP_BYTE) * 256 + 255
      }
    },
  }
}

/** Runs `write` with an encoder and returns the bytes. */
export function compress(write: (coder: Coder) => void): number[] {
  const bytes: number[] = []
  const interval = createInterval((byte) => bytes.push(byte))
  write((chance, answer) => {
    interval.keep(answer, interval.middle(chance))
    return answer
  })
  bytes.push((interval.low() >>> 24) + 1)
  return bytes
}

/** Runs `read` with a decoder, which must use up exactly these bytes. */
export function expand<T>(bytes: Uint8Array, read: (coder: Coder) => T): T {
  // The decoder looks three bytes further than the encoder writes.
  const end = bytes.length + 3
  let position = 0
  let code = 0
  function shift(): void {
    if (position === end) damaged()
    code = (code % TOP_BYTE) * 256 + (bytes[position++] ?? 0)
  }
  while (position < 4) shift()
  const interval = createInterval(shift)
  const result = read((chance) => {
    const middle = interval.middle(chance)
    const answer = code <= middle
    interval.keep(answer, middle)
    return answer
  })
  return position === end ? result : damaged()
}
