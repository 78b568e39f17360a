import type { DrawnSignature } from 'paraph/core'
import { checkPoints, fail } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { readJSignature } from './jsignature.js'

type Columns = { x: number[]; y: number[] }

const BASE = 30
/** The first half starts a number, and the second half continues one. */
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWX'
const MINUS = 'Z'
const PLUS = 'Y'
/** Three digits reach past any canvas. */
const NUMBER = /([YZ]?)([\da-t][u-zA-X]{0,2})/y

/** Handwriting has at least this many steps, and this share of them are short. */
const MIN_STEPS = 10
const SHORT_STEP_PX = 60
const MIN_SHORT_SHARE = 0.8

/** The coordinates in a run of differences, unless it is malformed. */
function decodeRun(run: string): number[] | undefined {
  const coordinates: number[] = []
  let position = 0
  let isNegative = false
  NUMBER.lastIndex = 0
  while (NUMBER.lastIndex < run.length) {
    const match = NUMBER.exec(run)
    if (!match) return undefined
    const [, sign, digits] = match
    // jSignature writes a sign only to change it.
    if (sign === (isNegative ? MINUS : PLUS)) return undefined
    if (sign) isNegative = !isNegative
    const step = [...digits].reduce((sum, digit) => sum * BASE + (DIGITS.indexOf(digit) % BASE), 0)
    position += isNegative ? -step : step
    coordinates.push(position)
    checkPoints(coordinates.length)
  }
  return coordinates
}

/** The strokes in jSignature's native form, unless the text is malformed. */
function decodeStrokes(text: string): Columns[] | undefined {
  // A space that is not a line's end or its indent has no place here, so words are not run together.
  const runs = text.replace(/[\r\n][ \t]*/g, '').split('_')
  if (runs.length % 2) return undefined
  const strokes: Columns[] = []
  let count = 0
  for (let at = 0; at < runs.length; at += 2) {
    const x = decodeRun(runs[at])
    const y = decodeRun(runs[at + 1])
    if (!x || !y || x.length !== y.length) return undefined
    count += x.length || 1
    checkPoints(count)
    strokes.push({ x, y })
  }
  return strokes
}

/** Words such as `first_names` are well-formed base30, and so are some random tokens. Neither moves as a pen does. */
function isHandwriting(strokes: readonly Columns[]): boolean {
  const stepsOf = (run: number[]): number[] => run.slice(1).map((position, at) => position - run[at])
  const across = strokes.flatMap(({ x }) => stepsOf(x))
  const down = strokes.flatMap(({ y }) => stepsOf(y))
  const shortSteps = across.filter((step, at) => Math.hypot(step, down[at]) < SHORT_STEP_PX)
  const turnsBack = [...across, ...down].some((step) => step < 0)
  return turnsBack && across.length >= MIN_STEPS && shortSteps.length >= MIN_SHORT_SHARE * across.length
}

/** Reads the data that follows `image/jsignature;base30,`. */
export function readBase30(text: string, options: ImportOptions): DrawnSignature {
  const strokes = text ? decodeStrokes(text) : []
  return readJSignature(strokes ?? fail('damaged', "jSignature's base30 data is damaged or cut short."), options)
}

/** Reads base30 that has lost its prefix, if the text can be nothing else. */
export function readBareBase30(text: string, options: ImportOptions): DrawnSignature | undefined {
  const strokes = decodeStrokes(text)
  return strokes && isHandwriting(strokes) ? readJSignature(strokes, options) : undefined
}
