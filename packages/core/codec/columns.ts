import { damaged } from '../model/errors.js'
import { MAX_TIME } from '../model/limits.js'
import { MAX_STEPS } from './channels.js'
import { codeNear, SCALE_UNIT } from './integers.js'
import type { Coder } from './range-coder.js'
import type { LevelWeights, PathWeights } from './weights.js'

// "Columns" in docs/internals/format.md. A column holds one channel of a stroke as whole steps. Each function codes all
// but its first entry, which is already there, and fills the column in when decoding.

const { abs } = Math
const WEIGHT_UNIT = 64
/** The running means of misses start at four steps for a position, and at one for a level. */
const FIRST_PATH_MISS = 4 * SCALE_UNIT
export const FIRST_LEVEL_MISS: number = SCALE_UNIT
/** A larger miss counts as this, so that one wild point cannot overflow the mean. */
const MAX_MISS = 65536

/** Divides a weighted sum by the unit of the weights, rounding to the nearest. */
const weigh = (sum: number): number => Math.floor((sum + WEIGHT_UNIT / 2) / WEIGHT_UNIT)

/** Moves a running mean of misses a quarter of the way to the newest. */
const settle = (mean: number, miss: number): number =>
  Math.floor((3 * mean + SCALE_UNIT * Math.min(abs(miss), MAX_MISS)) / 4)

const moveAt = (column: number[], index: number): number => (index > 0 ? column[index] - column[index - 1] : 0)

/** Codes positions. Each move is guessed from the three before it and from how the line was turning. */
export function codePath(bit: Coder, weights: PathWeights, xs: number[], ys: number[], length: number): void {
  const { last, second, third, turning, base, alongLast, acrossLast, alongSecond, ownMiss, otherMiss } = weights
  const misses = [FIRST_PATH_MISS, FIRST_PATH_MISS]
  for (let index = 1; index < length; index++) {
    const x1 = moveAt(xs, index - 1)
    const y1 = moveAt(ys, index - 1)
    const x2 = moveAt(xs, index - 2)
    const y2 = moveAt(ys, index - 2)
    // About the sine of the last turn, in 64ths.
    const turn = Math.floor((2 * WEIGHT_UNIT * (x2 * y1 - y2 * x1)) / (x1 * x1 + y1 * y1 + x2 * x2 + y2 * y2 + 1))
    for (let axis = 0; axis < 2; axis++) {
      const column = axis ? ys : xs
      const move1 = axis ? y1 : x1
      const move2 = axis ? y2 : x2
      const move3 = moveAt(column, index - 3)
      const across = axis ? x1 : -y1
      const guess =
        column[index - 1] + weigh(last * move1 + second * move2 + third * move3 + turning * weigh(turn * across))
      const spread = base + alongLast * abs(move1) + acrossLast * abs(across) + alongSecond * abs(move2)
      const scale = 1 + weigh(SCALE_UNIT * spread + ownMiss * misses[axis] + otherMiss * misses[1 - axis])
      // The first move has nothing to be guessed from.
      column[index] = codeNear(bit, index > 1 ? scale : 2 * scale, guess, column[index])
      if (abs(column[index]) > MAX_STEPS) damaged()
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
  bit: Coder,
  { carry, pace, base, ownMiss }: LevelWeights,
  state: LevelState,
  column: number[],
  xs: number[],
  ys: number[],
): void {
  let before = 0
  for (let index = 1; index < xs.length; index++) {
    const now = abs(xs[index] - xs[index - 1]) + abs(ys[index] - ys[index - 1])
    // The 4 keeps a pen that is nearly still from seeming to speed up.
    const quickening = Math.floor((WEIGHT_UNIT * (now - before)) / (now + before + 4))
    const guess = column[index - 1] + weigh(carry * state.change + weigh(pace * quickening))
    column[index] = codeNear(bit, 1 + weigh(SCALE_UNIT * base + ownMiss * state.miss), guess, column[index])
    if (abs(column[index]) > MAX_TIME) damaged()
    state.change = column[index] - column[index - 1]
    state.miss = settle(state.miss, column[index] - guess)
    before = now
  }
}
