import { damaged } from '../model/errors.js'

/**
 * Codes one yes-or-no answer, given the chance of yes in 4096ths. An encoder writes `answer` and returns it; a decoder
 * ignores it and returns what it read. One model therefore serves both directions.
 */
export type Coder = (chance: number, answer: boolean) => boolean

/**
 * Makes a coder that narrows a 32-bit interval by each answer, and hands over every leading byte that its two ends agree
 * on. `ends` holds the low end and the high one; a decoder adds the code that it is reading, which lies between them.
 */
function narrow(ends: Uint32Array, shift: (byte: number) => void): Coder {
  return (chance, answer) => {
    const middle = ends[0] + Math.floor(((ends[1] - ends[0]) * chance) / 4096)
    if (ends.length > 2) answer = ends[2] <= middle
    if (answer) ends[1] = middle
    else ends[0] = middle + 1
    while (ends[0] >>> 24 === ends[1] >>> 24) {
      shift(ends[0] >>> 24)
      ends[0] <<= 8
      ends[1] = (ends[1] << 8) | 255
    }
    return answer
  }
}

/** Runs `write` with an encoder and returns the bytes. */
export function compress(write: (coder: Coder) => void): number[] {
  const bytes: number[] = []
  const ends = Uint32Array.of(0, 2 ** 32 - 1)
  write(narrow(ends, (byte) => bytes.push(byte)))
  bytes.push((ends[0] >>> 24) + 1)
  return bytes
}

/** Runs `read` with a decoder, which must use up exactly these bytes. */
export function expand<T>(bytes: Uint8Array, read: (coder: Coder) => T): T {
  // The decoder looks three bytes further than the encoder writes.
  const last = bytes.length + 3
  const ends = Uint32Array.of(0, 2 ** 32 - 1, 0)
  let position = 0
  function shift(): void {
    if (position === last) damaged()
    ends[2] = (ends[2] << 8) | (bytes[position++] ?? 0)
  }
  while (position < 4) shift()
  const result = read(narrow(ends, shift))
  return position === last ? result : damaged()
}
