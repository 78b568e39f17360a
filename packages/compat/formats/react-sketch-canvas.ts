import type { DrawnSignature } from 'paraph/core'
import { distance } from 'paraph/core/ink/internal'
import { fail } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { toDrawing } from './drawing.js'
import { fieldsOf, numberIn, pointListsOf, type Fields } from './fields.js'
import { along, trace, type PenStroke, type Vector, type Vertex } from './tracing.js'

const FORMAT = "react-sketch-canvas's data"
/** A control point's distance from its point, as a share of the distance between that point's neighbours. */
const SMOOTHING = 0.2

function controlBeside(at: Vector, behind: Vector, ahead: Vector): Vector {
  return along(at, behind, ahead, SMOOTHING * distance(behind, ahead))
}

function curveThrough(points: readonly Vector[]): Vertex[] {
  return points.map((to, index) => {
    if (!index) return to
    const from = points[index - 1]
    const before = points[index - 2] ?? from
    const after = points[index + 1] ?? to
    return { ...to, controls: [controlBeside(from, before, to), controlBeside(to, after, from)] }
  })
}

/** Databases and forms give booleans back as numbers or text. */
function checkIsInk(drawMode: unknown, where: string): void {
  const spelling = typeof drawMode === 'object' ? '' : String(drawMode)
  if (/^(false|0)$/i.test(spelling)) {
    fail('unsupported', `react-sketch-canvas's ${where} is an eraser stroke (drawMode false). Import its PNG instead.`)
  }
  if (!/^(true|1)$/i.test(spelling)) fail('damaged', `drawMode of ${where} of ${FORMAT} is not true or false.`)
}

function readStroke(style: Fields, list: readonly unknown[], where: string): PenStroke {
  checkIsInk(style.get('drawmode'), where)
  const points = list.map(fieldsOf).map((fields, index) => {
    const point = `point ${index + 1} in ${where} of ${FORMAT}`
    return { x: numberIn(fields, 'x', point), y: numberIn(fields, 'y', point) }
  })
  const color = style.get('strokecolor')
  if (typeof color !== 'string') return fail('damaged', `strokeColor of ${where} of ${FORMAT} is not a colour.`)
  const width = numberIn(style, 'strokeWidth', `${where} of ${FORMAT}`)
  return { vertices: curveThrough(points), width, color: color.trim() }
}

/** Reads what react-sketch-canvas's `exportPaths` gives. */
export function readReactSketchCanvas(paths: readonly unknown[], options: ImportOptions): DrawnSignature {
  const lists = pointListsOf(
    paths.map((path) => fieldsOf(path).get('paths')),
    FORMAT,
  )
  const strokes = lists.map((list, index) => readStroke(fieldsOf(paths[index]), list, `stroke ${index + 1}`))
  return toDrawing(trace(strokes), options)
}
