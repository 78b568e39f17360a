import { damaged } from '../model/errors.js'
import { codeNear } from './integers.js'
import type { Coder } from './range-coder.js'

// A column holds one channel of a stroke as whole steps. Each function below codes all but its first entry, which is
// already there, and fills the column in when decoding.

const abs = Math.abs
const sixtyFourths = (sum: number): number => Math.floor((sum + 32) / 64)
/** A running mean of misses, in 16ths. */
const settle = (mean: number, miss: number): number => Math.floor((3 * mean + 16 * Math.min(abs(miss), 65536)) / 4)

/** Codes positions. Each step is guessed from the three before it and from how the line was turning. */
export function codePath(coder: Coder, weights: readonly number[], xs: number[], ys: number[], count: number): void {
  const [first, second, third, turning, base, sameAxis, otherAxis, sameMiss, otherMiss, older] = weights
  const axes = [xs, ys]
  const misses = [64, 64]
  const step = (column: number[], index: number): number => (index > 0 ? column[index] - column[index - 1] : 0)
  for (let index = 1; index < count; index++) {
    const x1 = step(xs, index - 1)
    const y1 = step(ys, index - 1)
    const x2 = step(xs, index - 2)
    const y2 = step(ys, index - 2)
    // About the sine of the last turn, in 64ths.
    const turn = Math.floor((128 * (x2 * y1 - y2 * x1)) / (x1 * x1 + y1 * y1 + x2 * x2 + y2 * y2 + 1))
    for (let axis = 0; axis < 2; axis++) {
      const column = axes[axis]
      const last = axis ? y1 : x1
      const across = axis ? x1 : -y1
      const before = axis ? y2 : x2
      const lean =
        first * last + second * before + third * step(column, index - 3) + turning * sixtyFourths(turn * across)
      const guess = column[index - 1] + sixtyFourths(lean)
      const spread = 16 * (base + sameAxis * abs(last) + otherAxis * abs(across) + older * abs(before))
      const scale = 1 + sixtyFourths(spread + sameMiss * misses[axis] + otherMiss * misses[1 - axis])
      column[index] = codeNear(coder, index > 1 ? scale : 2 * scale, guess, column[index])
      if (abs(column[index]) > 2e6) damaged()
      misses[axis] = settle(misses[axis], column[index] - guess)
    }
  }
}

/** What a channel remembers from one stroke to the next. */
export interface LevelState {
  change: number
  miss: number
}

/** Codes width, time or pressure. Each change is guessed from the last one and from the pen's pace. */
export function codeLevel(
  coder: Coder,
  weights: readonly number[],
  state: LevelState,
  column: number[],
  xs: number[],
  ys: number[],
): void {
  const [carry, pace, base, sameMiss] = weights
  let lastLength = 0
  for (let index = 1; index < xs.length; index++) {
    const length = abs(xs[index] - xs[index - 1]) + abs(ys[index] - ys[index - 1])
    const quickening = Math.floor((64 * (length - lastLength)) / (length + lastLength + 4))
    const guess = column[index - 1] + sixtyFourths(carry * state.change + sixtyFourths(pace * quickening))
    column[index] = codeNear(coder, 1 + sixtyFourths(16 * base + sameMiss * state.miss), guess, column[index])
    if (abs(column[index]) > 8e12) damaged()
    state.change = column[index] - column[index - 1]
    state.miss = settle(state.miss, column[index] - guess)
    lastLength = length
  }
}
