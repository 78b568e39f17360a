import { STROKE, X_BIAS, Y_BIAS } from './deltas.js'
import { unreadable } from './errors.js'

/** autopen's coder, with its fixed byte frequencies. */
export interface ArithmeticCoder {
  encode(data: Uint8Array): Uint8Array
  decode(compressed: Uint8Array, length: number): Uint8Array
}

const WINDOW_BITS = 31
const HALF = 2 ** 30
const QUARTER = 2 ** 29
const BYTE_VALUES = 256

/** Steps cluster around no movement, more tightly across than down. */
const PEAK_FREQUENCY = 100
const X_SPREAD = 10
const Y_SPREAD = 16
/** Of the four control bytes, from `STROKE` up. */
const CONTROL_FREQUENCIES = [30, 3, 1, 1]

function frequencyOf(byte: number): number {
  if (byte >= STROKE) return CONTROL_FREQUENCIES[byte - STROKE]
  const peak = (centre: number, spread: number): number =>
    Math.round(PEAK_FREQUENCY * Math.exp(-Math.abs(byte - centre) / spread))
  return Math.max(1, peak(Y_BIAS, Y_SPREAD) + peak(X_BIAS, X_SPREAD))
}

/** For each byte, the sum of the frequencies below it; the last entry is their total. */
function cumulate(): number[] {
  const sums = [0]
  for (let byte = 0; byte < BYTE_VALUES; byte++) sums.push(sums[byte] + frequencyOf(byte))
  return sums
}

const BELOW = /* @__PURE__ */ cumulate()

interface Interval {
  low: number
  high: number
}

/** Narrows the interval to a byte's share and renormalises it. `onDouble` hears what was taken off before each doubling. */
function narrow(interval: Interval, byte: number, onDouble: (offset: number) => void): void {
  const { low, high } = interval
  const share = (sum: number): number => Math.floor(((high - low) * sum) / BELOW[BYTE_VALUES])
  interval.low = low + share(BELOW[byte])
  interval.high = low + share(BELOW[byte + 1]) - 1
  for (;;) {
    const offset = [0, HALF, QUARTER].find((start) => interval.low >= start && interval.high < start + HALF)
    if (offset === undefined) return
    interval.low = 2 * (interval.low - offset)
    interval.high = 2 * (interval.high - offset) + 1
    onDouble(offset)
  }
}

function encode(data: Uint8Array): Uint8Array {
  let bits = ''
  let pendingBits = 0
  function writeBit(isOne: boolean): void {
    bits += isOne ? '1' + '0'.repeat(pendingBits) : '0' + '1'.repeat(pendingBits)
    pendingBits = 0
  }
  function onDouble(offset: number): void {
    if (offset === QUARTER) pendingBits++
    else writeBit(offset === HALF)
  }
  const interval = { low: 0, high: 2 * HALF }
  for (const byte of data) narrow(interval, byte, onDouble)
  pendingBits++
  if (data.length) writeBit(interval.low >= QUARTER)
  return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (octet) => parseInt(octet.padEnd(8, '0'), 2))
}

/** Zeros past the end. The original leaves them out of a short stream, and so misreads some dots. */
function bitAt(bytes: Uint8Array, position: number): number {
  const byte = bytes[Math.floor(position / 8)] ?? 0
  return (byte >> (7 - (position % 8))) & 1
}

function decode(compressed: Uint8Array, length: number): Uint8Array {
  let value = 0
  let position = 0
  function shift(offset: number): void {
    if (position > compressed.length * 8 + WINDOW_BITS) {
      unreadable('CORRUPTED_PAYLOAD', 'Corrupt data: the payload ends too soon')
    }
    value = 2 * (value - offset) + bitAt(compressed, position)
    position++
  }
  while (position < WINDOW_BITS) shift(0)
  const interval = { low: 0, high: 2 * HALF }
  return new Uint8Array(length).map(() => {
    const target = Math.floor(((value - interval.low + 1) * BELOW[BYTE_VALUES] - 1) / (interval.high - interval.low))
    const byte = BELOW.findIndex((sum) => sum > target) - 1
    if (byte < 0) unreadable('CORRUPTED_PAYLOAD', 'Corrupt data: no byte has this code')
    narrow(interval, byte, shift)
    return byte
  })
}

export const arithmeticCoder: ArithmeticCoder = { encode, decode }
