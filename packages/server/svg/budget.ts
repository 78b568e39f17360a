import { fail } from 'paraph/core/internal'

/** The most that one picture may use, pictures inside it included. docs/reference/svg-pictures.md lists these. */
const LIMITS = {
  elements: 20_000,
  attributes: 200_000,
  'characters of style sheet': 100_000,
  'steps to apply styles': 1_000_000,
  'characters of text': 2_000,
  'path segments and dashes': 200_000,
  'pairs of edges that may cross': 100_000_000,
  'picture lengths of outline': 2_000,
  'coats of paint': 500,
  'clipping paths': 50,
  'embedded pictures': 4,
  'embedded pixels': 32_000_000,
}

/** Counts work against its limit, and refuses the picture as soon as it is past. */
export type Spend = (what: keyof typeof LIMITS, amount?: number) => void

export function createBudget(): Spend {
  const left = { ...LIMITS }
  return (what, amount = 1) => {
    left[what] -= amount
    // Written this way round so that an amount that overflowed to NaN is refused too.
    if (!(left[what] >= 0))
      fail('too-large', `Past the limit of ${LIMITS[what].toLocaleString('en')} ${what} in an SVG signature.`)
  }
}
