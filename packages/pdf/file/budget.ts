// The library holds all that it has read in memory, and a small file can hold millions of values.
import { PdfName, PdfNumber, PdfRef } from '@libpdf/core'
import { fail } from 'paraph/core/internal'

/** What is left for one file. */
export interface Budget {
  /** Runs a step of the library's, and counts the values that it reads before it returns. */
  spend<Result>(step: () => Result): Result
  /** Refuses the file if the budget has run out. The library itself takes any error for damage, and goes on. */
  check(): void
}

const MAX_VALUES = 2_000_000
let count: (() => void) | undefined

export function countValues(): void {
  for (const type of [PdfName, PdfNumber, PdfRef] as { of(...parts: never[]): unknown }[]) {
    const { of } = type
    type.of = (...parts) => {
      count?.()
      return of(...parts)
    }
  }
}

export function createBudget(): Budget {
  let spent = 0
  function check(): void {
    if (spent > MAX_VALUES) fail('too-large', "The PDF's pages and fields are past the limit of 2,000,000 values.")
  }
  return {
    check,
    spend(step) {
      const outer = count
      count = () => {
        spent++
        check()
      }
      try {
        return step()
      } finally {
        count = outer
      }
    },
  }
}
