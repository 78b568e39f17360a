import type { DrawnSignature } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { toDrawing } from './drawing.js'
import { listOf, numberOf, pointListsOf } from './fields.js'
import { trace, type Vector } from './tracing.js'

const FORMAT = "jQuery UI Signature's data"
const PEN_WIDTH = 2

function readPoint(point: unknown, where: string): Vector {
  const pair = listOf(point)
  if (pair?.length !== 2) return fail('damaged', `Expected a pair [x, y] as ${where}.`)
  return { x: numberOf(pair[0], `x of ${where}`), y: numberOf(pair[1], `y of ${where}`) }
}

/** Reads the `lines` of jQuery UI Signature, which it draws straight from point to point. */
export function readJQueryUiSignature(lines: readonly unknown[], options: ImportOptions): DrawnSignature {
  const strokes = pointListsOf(lines, FORMAT).map((points, index) => ({
    vertices: points.map((point, at) => readPoint(point, `point ${at + 1} in stroke ${index + 1} of ${FORMAT}`)),
    width: options.penWidth ?? PEN_WIDTH,
    color: options.penColor,
  }))
  return toDrawing(trace(strokes), options)
}
