import type { DrawnSignature } from 'paraph/core'
import { clamp, distance } from 'paraph/core/ink/internal'
import { fail } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { toDrawing } from './drawing.js'
import { fieldsOf, numberOf, pointListsOf } from './fields.js'
import { along, trace, type Vector, type Vertex } from './tracing.js'

const FORMAT = "jSignature's data"

/** Its default pen grows with the canvas. */
const MIN_PEN_WIDTH = 2
const CANVAS_PX_PER_PEN_PX = 400
/** A step of up to this many pen widths is drawn straight. */
const STRAIGHT_WIDTHS = 3
/** A control point's distance from its point, as a share of the step: where the line runs straight on, and the least. */
const MAX_PULL = 0.35
const MIN_PULL = 0.05 * MAX_PULL
const LAST_PULL = 0.5

/** The sharper the turn at a point, the closer its control points are. */
function pullAt(before: Vector, at: Vector, after: Vector): number {
  const lengths = distance(before, at) * distance(at, after)
  if (!lengths) return MIN_PULL
  const cosine = ((before.x - at.x) * (after.x - at.x) + (before.y - at.y) * (after.y - at.y)) / lengths
  return Math.max(MIN_PULL, (MAX_PULL * Math.acos(clamp(cosine, -1, 1))) / Math.PI)
}

function curveThrough(points: readonly Vector[], penWidth: number): Vertex[] {
  return points.map((to, index) => {
    const from = points[index - 1] ?? to
    const length = distance(from, to)
    if (length <= STRAIGHT_WIDTHS * penWidth) return to
    const before = points[index - 2] ?? from
    const after = points.at(index + 1)
    const first = along(from, before, to, length * (after ? pullAt(before, from, to) : LAST_PULL))
    const second = after ? along(to, after, from, length * pullAt(from, to, after)) : to
    return { ...to, controls: [first, second] }
  })
}

/** Reads jSignature's native data: for each stroke, a list of x and a list of y. */
export function readJSignature(strokes: readonly unknown[], options: ImportOptions): DrawnSignature {
  const columnOf = (axis: string): unknown[][] =>
    pointListsOf(
      strokes.map((stroke) => fieldsOf(stroke).get(axis)),
      FORMAT,
    )
  const xs = columnOf('x')
  const ys = columnOf('y')
  const width = options.penWidth ?? Math.max(MIN_PEN_WIDTH, Math.round((options.width ?? 0) / CANVAS_PX_PER_PEN_PX))
  const lines = xs.map((column, index) => {
    const where = `stroke ${index + 1} of ${FORMAT}`
    if (column.length !== ys[index].length) {
      fail('damaged', `There are ${column.length} x and ${ys[index].length} y in ${where}: it is damaged or cut short.`)
    }
    const points = column.map((x, at) => ({
      x: numberOf(x, `x of point ${at + 1} in ${where}`),
      y: numberOf(ys[index][at], `y of point ${at + 1} in ${where}`),
    }))
    return { vertices: curveThrough(points, width), width, color: options.penColor }
  })
  return toDrawing(trace(lines), options)
}
