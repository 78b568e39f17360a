// The predictors' weights, in 64ths, fitted by `npm run bench:fit`. They are part of format version 1: other numbers
// need another version.

/** The first four make the guess for a position, and the rest its scale. */
export interface PathWeights {
  last: number
  second: number
  third: number
  turning: number
  base: number
  alongLast: number
  acrossLast: number
  alongSecond: number
  ownMiss: number
  otherMiss: number
}

/** The first two make the guess for a width, a time or a pressure, and the rest its scale. */
export interface LevelWeights {
  carry: number
  pace: number
  base: number
  ownMiss: number
}

// prettier-ignore
export const PATH_WEIGHTS: Record<'sampled' | 'fixed' | 'varying', PathWeights> = {
  sampled: { last: 101, second: -40, third: -3, turning: 4,  base: 30,  alongLast: 2,  acrossLast: 0, alongSecond: 0, ownMiss: 24, otherMiss: 16 },
  fixed:   { last: 16,  second: -24, third: -4, turning: 4,  base: 116, alongLast: 16, acrossLast: 0, alongSecond: 4, ownMiss: 12, otherMiss: 18 },
  varying: { last: 47,  second: -8,  third: -8, turning: 27, base: 209, alongLast: 12, acrossLast: 0, alongSecond: 0, ownMiss: 24, otherMiss: 8 },
}

export const LEVEL_WEIGHTS: Record<'sampledWidth' | 'width' | 'time' | 'pressure', LevelWeights> = {
  sampledWidth: { carry: 0, pace: 0, base: 16, ownMiss: 32 },
  width: { carry: 0, pace: 0, base: 33, ownMiss: 24 },
  time: { carry: 62, pace: 0, base: 0, ownMiss: 34 },
  pressure: { carry: 40, pace: 64, base: 32, ownMiss: 56 },
}
