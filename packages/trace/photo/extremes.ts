import type { Plane } from './pixels.js'

/**
 * The greatest value within `radius` along each row, at a cost that does not depend on the radius: a window is the
 * end of one block and the start of the next. The result is transposed, so that a second call does the columns.
 * Values go through an exclusive or with `flip`, and 255 turns the greatest into the least.
 */
function sweepRows({ values, width, height }: Plane, radius: number, flip: number): Plane {
  const block = 2 * radius + 1
  const length = Math.ceil((width + 2 * radius) / block) * block
  const row = new Uint8Array(length)
  const fromStart = new Uint8Array(length)
  const toEnd = new Uint8Array(length)
  const swept = new Uint8Array(values.length)
  for (let y = 0; y < height; y++) {
    row.set(values.subarray(y * width, (y + 1) * width), radius)
    row.fill(flip, 0, radius).fill(flip, radius + width)
    for (let start = 0; start < length; start += block) {
      let forward = 0
      let backward = 0
      for (let offset = 0; offset < block; offset++) {
        const ahead = start + offset
        const behind = start + block - 1 - offset
        forward = greater(forward, row[ahead] ^ flip)
        backward = greater(backward, row[behind] ^ flip)
        fromStart[ahead] = forward
        toEnd[behind] = backward
      }
    }
    for (let x = 0; x < width; x++) swept[x * height + y] = greater(toEnd[x], fromStart[x + 2 * radius]) ^ flip
  }
  return { values: swept, width: height, height: width }
}

/** `Math.max` for bytes, without a branch, which a photo's noise would keep the processor from predicting. */
function greater(one: number, other: number): number {
  const difference = one - other
  return one - (difference & (difference >> 31))
}

/** The greatest value in the square around each pixel. */
export function greatestNear(plane: Plane, radius: number): Plane {
  return sweepRows(sweepRows(plane, radius, 0), radius, 0)
}

/** The least value in the square around each pixel. */
export function leastNear(plane: Plane, radius: number): Plane {
  return sweepRows(sweepRows(plane, radius, 255), radius, 255)
}
