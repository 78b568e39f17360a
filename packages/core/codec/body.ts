import { damaged } from '../model/errors.js'
import { checkPoints, MAX_TEXT } from '../model/limits.js'
import { codeLevel, codePath } from './columns.js'
import { codeCount, codeNear } from './integers.js'
import type { Coder } from './range-coder.js'
import { LEVEL_WEIGHTS, PATH_WEIGHTS } from './weights.js'

// The layout of a value's body, written once for both directions: docs/format.md describes it.

/** A point's channels, and how many stored units make one px, ms or full pressure. */
export const CHANNELS = [
  ['x', 100],
  ['y', 100],
  ['width', 100],
  ['t', 1],
  ['pressure', 1000],
] as const

/** A stroke as integers. */
export interface PackedStroke {
  color: string
  sampled: boolean
  /** The stroke's one width in hundredths, or 0. */
  width: number
  /** For each channel, the units in one step, or 0 when the stroke lacks it. `x` and `y` have the same. */
  steps: number[]
  columns: number[][]
}

/** A signature as integers and text. It is typed when it has `text`. */
export interface Packed {
  text: string
  font: string
  color: string
  /** In hundredths of a px. */
  width: number
  height: number
  strokes: PackedStroke[]
}

const RARELY = 256
const EVENLY = 2048

function codeText(coder: Coder, text = ''): string {
  if (!coder(2 * RARELY, !!text)) return ''
  const length = 1 + codeCount(coder, 160, text.length - 1)
  if (length > 2 * MAX_TEXT) damaged()
  let result = ''
  for (let index = 0, unit = 100; index < length; index++) {
    unit = codeNear(coder, 320, unit, text.charCodeAt(index))
    result += unit < 0 || unit > 0xffff ? damaged() : String.fromCharCode(unit)
  }
  return result
}

function codeSide(coder: Coder, side = 0): number {
  return (
    100 * codeCount(coder, 6400, Math.floor(side / 100)) +
    (coder(RARELY, side % 100 > 0) ? codeCount(coder, 800, side % 100) : 0)
  )
}

function codeStrokes(coder: Coder, given?: PackedStroke[]): PackedStroke[] {
  const count = 1 + codeCount(coder, 80, (given?.length ?? 1) - 1)
  checkPoints(count)
  const strokes: PackedStroke[] = []
  const levels = CHANNELS.map(() => ({ change: 0, miss: 16 }))
  // Where the last stroke ended, in units.
  const ends = [0, 10000, 250, 0, 0]
  let { color, sampled, width, steps } = { color: '', sampled: false, width: 0, steps: [0] }
  let total = 0

  for (let index = 0; index < count; index++) {
    const stroke = given?.[index]
    if (coder(RARELY, stroke?.color !== color)) color = codeText(coder, stroke?.color)
    if (!index || coder(RARELY, stroke?.sampled !== sampled || `${stroke.steps}` !== `${steps}`)) {
      sampled = coder(EVENLY, !!stroke?.sampled)
      const [grid, ...rest] = [1600, 320, 8, 16].map((scale, at) => codeCount(coder, scale, stroke?.steps[at + 1]))
      steps = [grid || damaged(), grid, ...rest]
    }
    const fixed = !steps[2]
    if (fixed && coder(EVENLY, stroke?.width !== width)) {
      const unit = coder(4096 - RARELY, (stroke?.width ?? 0) % 25 === 0) ? 25 : 1
      width = unit * codeNear(coder, 800 / unit, 200 / unit, (stroke?.width ?? 0) / unit)
    }
    const length = 1 + codeCount(coder, sampled ? 720 : fixed ? 128 : 256, (stroke?.columns[0].length ?? 1) - 1)
    checkPoints((total += length))

    const columns = steps.map((step, channel) => {
      const column = stroke?.columns[channel] ?? []
      // Expected: a jump of 60 px, a width within 0.6 px, a pause of 200 ms, any pressure.
      const scale = 1 + Math.floor([96000, 80000, 960, 3200, 3200][channel] / (step || 1))
      if (step) column[0] = codeNear(coder, scale, Math.floor(ends[channel] / step), column[0])
      if (Math.abs(column[0]) > (channel === 3 ? 8e12 : 2e6)) damaged()
      return column
    })
    const [xs, ys] = columns
    codePath(coder, PATH_WEIGHTS[sampled ? 2 : fixed ? 0 : 1], xs, ys, length)
    columns.forEach((column, channel) => {
      if (!steps[channel]) return
      if (channel > 1)
        codeLevel(coder, LEVEL_WEIGHTS[channel > 2 || sampled ? channel - 1 : 0], levels[channel], column, xs, ys)
      ends[channel] = column[length - 1] * steps[channel]
    })
    strokes.push({ color, sampled, width: fixed ? width : 0, steps, columns })
  }
  return strokes
}

/** Writes `given`, or reads a body when there is none. */
export function codeBody(coder: Coder, given?: Partial<Packed>): Partial<Packed> {
  const text = codeText(coder, given?.text)
  return text
    ? { text, font: codeText(coder, given?.font), color: codeText(coder, given?.color) }
    : {
        width: codeSide(coder, given?.width),
        height: codeSide(coder, given?.height),
        strokes: codeStrokes(coder, given?.strokes),
      }
}
