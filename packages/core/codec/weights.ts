/**
 * The predictor's weights, in 64ths, fitted by `npm run bench:fit`. They are part of format version 1:
 * other numbers need another version.
 */
export const PATH_WEIGHTS: number[][] = [
  [0, 0, 0, 0, 64, 16, 8, 16, 8, 8],
  [40, -10, 0, 10, 64, 16, 8, 16, 8, 8],
  [100, -40, 0, 0, 32, 4, 2, 30, 8, 8],
]

/** For width between knots, width between samples, time and pressure. */
export const LEVEL_WEIGHTS: number[][] = [
  [0, 0, 32, 40],
  [0, 0, 16, 40],
  [64, 0, 1, 64],
  [40, 0, 16, 56],
]
