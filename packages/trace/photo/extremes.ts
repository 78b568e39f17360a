// The greatest or least value near each pixel. This is most of the work on a photo, so it goes four pixels at a time.
import type { Plane } from './pixels.js'

const TOP_BITS = 0x80808080 | 0

/** Makes each of the first `length` bytes the greater of itself and the one `ahead` of it. */
function takeGreater(bytes: DataView, length: number, ahead: number): void {
  for (let at = 0; at < length; at += 4) {
    const one = bytes.getInt32(at, true)
    const other = bytes.getInt32(at + ahead, true)
    // A byte's top bit survives the subtraction if its other seven bits are at least those of its rival.
    const lowBits = ((one | TOP_BITS) - (other & ~TOP_BITS)) | 0
    const wins = ((one & ~other) | (~(one ^ other) & lowBits)) & TOP_BITS
    bytes.setInt32(at, other ^ ((one ^ other) & Math.imul(wins >>> 7, 255)), true)
  }
}

function invert(bytes: Uint8Array): void {
  const words = new Int32Array(bytes.buffer)
  for (let at = 0; at < words.length; at++) words[at] = ~words[at]
}

/** Each pass doubles the stretch that a value stands for, first along the rows and then down the columns. */
function extremeNear({ values, width, height }: Plane, radius: number, isLeast: boolean): Plane {
  const side = 2 * radius + 1
  // The margin after one row is also that before the next.
  const stride = width + radius
  const length = (height + 2 * radius) * stride + radius
  const padded = new Uint8Array(4 * Math.ceil(length / 4) + 8)
  if (isLeast) padded.fill(255)
  for (let y = 0; y < height; y++)
    padded.set(values.subarray(y * width, (y + 1) * width), (y + radius) * stride + radius)
  if (isLeast) invert(padded)
  const bytes = new DataView(padded.buffer)
  for (const step of [1, stride]) {
    for (let covered = 1; covered < side; covered *= 2) {
      const ahead = step * Math.min(covered, side - covered)
      takeGreater(bytes, length - ahead, ahead)
    }
  }
  if (isLeast) invert(padded)
  const found = new Uint8Array(values.length)
  for (let y = 0; y < height; y++) found.set(padded.subarray(y * stride, y * stride + width), y * width)
  return { values: found, width, height }
}

/** The greatest value in the square around each pixel. */
export const greatestNear = (plane: Plane, radius: number): Plane => extremeNear(plane, radius, false)

/** The least value in the square around each pixel. */
export const leastNear = (plane: Plane, radius: number): Plane => extremeNear(plane, radius, true)
