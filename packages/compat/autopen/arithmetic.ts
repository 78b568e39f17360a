import { unreadable } from './errors.js'

/** autopen's coder, with its fixed byte frequencies. */
export interface ArithmeticCoder {
  encode(data: Uint8Array): Uint8Array
  decode(compressed: Uint8Array, length: number): Uint8Array
}

const HALF = 2 ** 30
const QUARTER = 2 ** 29

/** For each byte, the sum of the frequencies below it; the last entry is their total. */
function cumulate(): number[] {
  const sums = [0]
  for (let byte = 0; byte < 256; byte++) {
    const bell = (centre: number, spread: number): number =>
      Math.round(100 * Math.exp(-Math.abs(byte - centre) / spread))
    sums.push(sums[byte] + (byte < 0xfc ? bell(127, 16) + bell(125, 10) || 1 : [30, 3, 1, 1][byte - 0xfc]))
  }
  return sums
}

const BELOW = /* @__PURE__ */ cumulate()

/** The interval that both directions narrow. `doubled` hears what was taken off before each doubling. */
function createInterval(doubled: (offset: number) => void): { low: number; high: number; narrow(byte: number): void } {
  return {
    low: 0,
    high: 2 * HALF,
    narrow(byte) {
      const share = (sum: number): number => Math.floor(((this.high - this.low) * sum) / BELOW[256])
      ;[this.low, this.high] = [this.low + share(BELOW[byte]), this.low + share(BELOW[byte + 1]) - 1]
      for (;;) {
        const offset = [0, HALF, QUARTER].find((start) => this.low >= start && this.high < start + HALF)
        if (offset === undefined) return
        this.low = 2 * (this.low - offset)
        this.high = 2 * (this.high - offset) + 1
        doubled(offset)
      }
    },
  }
}

function encode(data: Uint8Array): Uint8Array {
  let bits = ''
  let undecided = 0
  function settle(upper: boolean): void {
    bits += upper ? '1' + '0'.repeat(undecided) : '0' + '1'.repeat(undecided)
    undecided = 0
  }
  const interval = createInterval((offset) => (offset === QUARTER ? undecided++ : settle(offset === HALF)))
  for (const byte of data) interval.narrow(byte)
  undecided++
  if (data.length) settle(interval.low >= QUARTER)
  return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (octet) => parseInt(octet.padEnd(8, '0'), 2))
}

function decode(compressed: Uint8Array, length: number): Uint8Array {
  let [value, position] = [0, 0]
  function shift(offset: number): void {
    if (position > compressed.length * 8 + 31)
      unreadable('CORRUPTED_PAYLOAD', 'Corrupt data: the payload ends too soon')
    // Zeros past the end. The original leaves them out of a short stream, and so misreads some dots.
    value = 2 * (value - offset) + (((compressed[position >> 3] ?? 0) >> (7 - (position++ & 7))) & 1)
  }
  while (position < 31) shift(0)
  const interval = createInterval(shift)
  return new Uint8Array(length).map(() => {
    const target = Math.floor(((value - interval.low + 1) * BELOW[256] - 1) / (interval.high - interval.low))
    const byte = BELOW.findIndex((sum) => sum > target) - 1
    if (byte < 0) unreadable('CORRUPTED_PAYLOAD', 'Corrupt data: no byte has this code')
    interval.narrow(byte)
    return byte
  })
}

export const arithmeticCoder: ArithmeticCoder = { encode, decode }
