import { damaged } from '../model/errors.js'

// "Bits" in docs/internals/format.md.

/**
 * Codes one yes-or-no answer, given the chance of yes in 4096ths. An encoder writes `answer` and returns it; a decoder
 * ignores it and returns what it read. One model therefore serves both directions.
 */
export type Coder = (chance: number, answer: boolean) => boolean

export const CERTAIN = 4096
export const EVEN = CERTAIN / 2

// The coder's three numbers live in a typed array, which keeps them unsigned and out of the heap.
const LOW = 0
const HIGH = 1
const CODE = 2
const MAX_UINT32 = 2 ** 32 - 1
/** The decoder reads this many bytes further than the encoder writes. */
const LOOKAHEAD = 3

const leadingByte = (value: number): number => value >>> 24

/** Makes a coder that narrows an interval by each answer, and hands over every leading byte that its ends agree on. */
function narrow(interval: Uint32Array, shift: (byte: number) => void): Coder {
  const isDecoding = interval.length > CODE
  return (chance, answer) => {
    const middle = interval[LOW] + Math.floor(((interval[HIGH] - interval[LOW]) * chance) / CERTAIN)
    const yes = isDecoding ? interval[CODE] <= middle : answer
    if (yes) interval[HIGH] = middle
    else interval[LOW] = middle + 1
    while (leadingByte(interval[LOW]) === leadingByte(interval[HIGH])) {
      shift(leadingByte(interval[LOW]))
      interval[LOW] <<= 8
      interval[HIGH] = (interval[HIGH] << 8) | 0xff
    }
    return yes
  }
}

/** An encoder that was stopped part of the way. */
export interface Progress {
  bytes: readonly number[]
  interval: Uint32Array
}

/** Runs `write` from where an encoder was stopped, or from the start. `from` is left as it is, to be used again. */
export function resume(from: Progress | undefined, write: (bit: Coder) => void): Progress {
  const bytes = from?.bytes.slice() ?? []
  const interval = from?.interval.slice() ?? Uint32Array.of(0, MAX_UINT32)
  write(narrow(interval, (byte) => bytes.push(byte)))
  return { bytes, interval }
}

/** The bytes for all that was written. */
export function finish({ bytes, interval }: Progress): number[] {
  // With zeros after it, this byte lies inside the interval.
  return bytes.concat(leadingByte(interval[LOW]) + 1)
}

/** Runs `write` with an encoder and returns the bytes. */
export function compress(write: (bit: Coder) => void): number[] {
  return finish(resume(undefined, write))
}

/** Runs `read` with a decoder, which must use up exactly these bytes. */
export function expand<T>(bytes: Uint8Array, read: (bit: Coder) => T): T {
  const end = bytes.length + LOOKAHEAD
  const interval = Uint32Array.of(0, MAX_UINT32, 0)
  let position = 0
  function shift(): void {
    if (position === end) damaged()
    interval[CODE] = (interval[CODE] << 8) | (bytes[position] ?? 0)
    position++
  }
  while (position <= LOOKAHEAD) shift()
  const result = read(narrow(interval, shift))
  return position === end ? result : damaged()
}
