import type { PdfDict } from '@libpdf/core'
import type { Objects } from './file/objects.js'

/** An affine transform, in the order of PDF's `cm` operator. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

/** A rectangle in PDF's own space, whose y axis points up. */
export interface Rect {
  left: number
  bottom: number
  right: number
  top: number
}

/** A space with its origin at the top left and y pointing down, and the transform that puts it on a page. */
export interface Area {
  width: number
  height: number
  matrix: Matrix
}

const QUARTER_TURN = 90
const DECIMALS = 8

/** The transform that does `inner` and then `outer`. */
export function multiply(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const turned = (x: number, y: number): [number, number] => [outer[0] * x + outer[2] * y, outer[1] * x + outer[3] * y]
  const [x, y] = turned(e, f)
  return [...turned(a, b), ...turned(c, d), x + outer[4], y + outer[5]]
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const size = a * d - b * c
  return [d / size, -b / size, -c / size, a / size, (c * f - d * e) / size, (b * e - a * f) / size]
}

/** The rectangle around a transformed one. */
export function boundsOf({ left, bottom, right, top }: Rect, [a, b, c, d, e, f]: Matrix): Rect {
  const corners = [left, right].flatMap((x) => [bottom, top].map((y) => ({ x, y })))
  const xs = corners.map(({ x, y }) => a * x + c * y + e)
  const ys = corners.map(({ x, y }) => b * x + d * y + f)
  return { left: Math.min(...xs), bottom: Math.min(...ys), right: Math.max(...xs), top: Math.max(...ys) }
}

export const rectOfArea = ({ width, height, matrix }: Area): Rect =>
  boundsOf({ left: 0, bottom: 0, right: width, top: height }, matrix)

export const cornersOf = ({ left, bottom, right, top }: Rect): number[] => [left, bottom, right, top]

/** An entry that is a rectangle. A file may give any two opposite corners. */
export function rectOf({ numbers }: Objects, dict: PdfDict | undefined, key: string): Rect | undefined {
  const corners = numbers(dict, key)
  if (corners.length < 4) return undefined
  const [x1, y1, x2, y2] = corners
  return { left: Math.min(x1, x2), bottom: Math.min(y1, y2), right: Math.max(x1, x2), top: Math.max(y1, y2) }
}

/** Whether anything fits in a rectangle. */
export function hasSize(rect: Rect | undefined): rect is Rect {
  return rect !== undefined && rect.right > rect.left && rect.top > rect.bottom
}

export function intersect(one: Rect, other: Rect): Rect {
  return {
    left: Math.max(one.left, other.left),
    bottom: Math.max(one.bottom, other.bottom),
    right: Math.min(one.right, other.right),
    top: Math.min(one.top, other.top),
  }
}

/** A rectangle as it is seen once it has been turned clockwise by `degrees`. */
export function uprightArea({ left, bottom, right, top }: Rect, degrees: number): Area {
  const byTurns: Matrix[] = [
    [1, 0, 0, -1, left, top],
    [0, 1, 1, 0, left, bottom],
    [-1, 0, 0, 1, right, bottom],
    [0, -1, -1, 0, right, top],
  ]
  // Viewers ignore an angle that is not a whole number of quarter turns.
  const turns = degrees % QUARTER_TURN ? 0 : (degrees / QUARTER_TURN) % byTurns.length
  const [width, height] = turns % 2 ? [top - bottom, right - left] : [right - left, top - bottom]
  return { width, height, matrix: byTurns.at(turns)! }
}

/** Numbers for a content stream, which cannot hold an exponent. */
export function operands(numbers: readonly number[]): string {
  return numbers.map((number) => number.toFixed(DECIMALS).replace(/\.?0+$/, '')).join(' ')
}
