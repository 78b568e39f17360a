import { unsupported } from './refusals.js'
import { lengthOf, listOf } from './values.js'

/** An affine map, in the order that `setTransform` takes. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]
const DEGREES_PER_UNIT: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }

/** The map that applies `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer
  const [x, y] = apply(outer, inner[4], inner[5])
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    x,
    y,
  ]
}

export function apply([a, b, c, d, e, f]: Matrix, x: number, y: number): [x: number, y: number] {
  return [a * x + c * y + e, b * x + d * y + f]
}

/** About the most that a map lengthens a line. */
export function stretchOf([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d))
}

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]

/** The same map, about another origin. */
export function around(matrix: Matrix, x: number, y: number): Matrix {
  return multiply(multiply(translation(x, y), matrix), translation(-x, -y))
}

/** An angle in degrees, or a length in px. */
function argumentOf(text: string): number {
  const angleUnit = /(deg|g?rad|turn)$/.exec(text)?.[0]
  return angleUnit ? parseFloat(text) * DEGREES_PER_UNIT[angleUnit] : (lengthOf(text, NaN, NaN) ?? NaN)
}

function stepOf(name: string, numbers: number[]): Matrix | undefined {
  const [first, second, third] = numbers
  const angle = (first * Math.PI) / 180
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  switch (name) {
    case 'matrix':
      return [first, second, third, numbers[3], numbers[4], numbers[5]]
    case 'translate':
      return translation(first, second ?? 0)
    case 'scale':
      return [first, 0, 0, second ?? first, 0, 0]
    case 'rotate':
      return around([cos, sin, -sin, cos, 0, 0], second ?? 0, third ?? 0)
    case 'skewX':
      return [1, 0, Math.tan(angle), 1, 0, 0]
    case 'skewY':
      return [1, Math.tan(angle), 0, 1, 0, 0]
  }
}

/** Reads a `transform`, from an attribute or from CSS. */
export function parseTransform(text: string): Matrix {
  let matrix = IDENTITY
  for (const [whole, name, list] of text.matchAll(/\b(\w+)\s*\(([^()]*)\)/g)) {
    // Minifiers leave no space before a minus sign.
    const step = stepOf(name, listOf(list.replace(/(\d)-/g, '$1 -')).map(argumentOf))
    if (!step?.every(Number.isFinite)) return unsupported(`the transform ${whole}`)
    matrix = multiply(matrix, step)
  }
  return matrix
}

/** Places a view box in a viewport, as `preserveAspectRatio` says. */
export function fitBox(view: Box, port: Box, aspect = ''): Matrix {
  const ratios = [port.width / view.width, port.height / view.height]
  const uniform = aspect.includes('slice') ? Math.max(...ratios) : Math.min(...ratios)
  const [scaleX, scaleY] = aspect.includes('none') ? ratios : [uniform, uniform]
  function align(axis: string): number {
    if (aspect.includes(`${axis}Min`)) return 0
    return aspect.includes(`${axis}Max`) ? 1 : 0.5
  }
  const x = port.x + (port.width - view.width * scaleX) * align('x') - view.x * scaleX
  const y = port.y + (port.height - view.height * scaleY) * align('Y') - view.y * scaleY
  return [scaleX, 0, 0, scaleY, x, y]
}
