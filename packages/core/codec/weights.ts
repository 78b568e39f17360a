/**
 * The predictor's weights, in 64ths, fitted by `npm run bench:fit`. They are part of format version 1:
 * other numbers need another version.
 */
export const PATH_WEIGHTS: number[][] = [
  [16, -24, -4, 4, 116, 16, 0, 12, 18, 4],
  [47, -8, -8, 27, 209, 12, 0, 24, 8, 0],
  [101, -40, -3, 4, 30, 2, 0, 24, 16, 0],
]

/** For width between knots, width between samples, time and pressure. */
export const LEVEL_WEIGHTS: number[][] = [
  [0, 0, 33, 24],
  [0, 0, 16, 32],
  [62, 0, 0, 34],
  [40, 64, 32, 56],
]
