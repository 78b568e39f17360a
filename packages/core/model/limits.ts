import { fail } from './errors.js'

const MAX_POINTS = 100_000
export const MAX_COMPACT_SIZE = 1_000_000
export const MAX_IMAGE_SIZE = 10_000_000
export const MAX_SIDE = 10_000
export const MAX_PIXELS = 32_000_000
export const MAX_TEXT = 200
export const MAX_PEN_WIDTH = 1000
/** How many times the line may run the longer side of the ink, with the pen's width added for each point. */
export const MAX_PASSES = 500
/** How many times the ink may cover its pad, or the square around itself. */
export const MAX_COATS = 50
/** Outlines are one fill, whose cost grows with the square of its edges, so their limits are lower. */
export const MAX_OUTLINE_PASSES = 100
export const MAX_OUTLINE_POINTS = 10_000
/** Room for epoch milliseconds, while the codec's products stay exact. */
export const MAX_TIME = 8e12

/** Refuses an amount that is past its limit, and names the limit. */
export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount > limit) fail('too-large', `Past the limit of ${limit.toLocaleString('en')} ${what}.`)
}

export function checkPoints(count: number): void {
  checkLimit(count, MAX_POINTS, 'points in a signature')
}

/** Refuses anything but a number from `min` to `max`. */
export function checkRange(value: unknown, name: string, min: number, max: number): void {
  if (!(typeof value === 'number' && value >= min && value <= max)) {
    fail('invalid', `${name} must be a number from ${min} to ${max}.`)
  }
}

/** Checks the size of a pad or a rendering. */
export function checkSides(width: number, height: number): void {
  checkLimit(Math.max(width, height), MAX_SIDE, 'px for a side')
  checkRange(width, 'width', 1, MAX_SIDE)
  checkRange(height, 'height', 1, MAX_SIDE)
}

export function checkRaster(width: number, height: number): void {
  checkSides(width, height)
  checkLimit(width * height, MAX_PIXELS, 'pixels in an image')
}
