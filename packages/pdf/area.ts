import type { PDFDict } from '@cantoo/pdf-lib'
import { numbersOf } from './objects.js'

/** An affine transform, in the order of PDF's `cm` operator. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

/** A rectangle in PDF's own space, whose y axis points up. */
export interface Rect {
  left: number
  bottom: number
  right: number
  top: number
}

/** A space with its origin at the top left and y pointing down, and the transforms that put it on a page. */
export interface Area {
  width: number
  height: number
  /** Outermost first. */
  transforms: Matrix[]
}

const QUARTER_TURN = 90
const DECIMALS = 8

/** An entry that is a rectangle. A file may give any two opposite corners. */
export function rectOf(dict: PDFDict | undefined, key: string): Rect | undefined {
  const corners = numbersOf(dict, key)
  if (corners.length < 4) return undefined
  const [x1, y1, x2, y2] = corners
  return { left: Math.min(x1, x2), bottom: Math.min(y1, y2), right: Math.max(x1, x2), top: Math.max(y1, y2) }
}

/** Whether anything fits in a rectangle. */
export function hasSize(rect: Rect | undefined): rect is Rect {
  return rect !== undefined && rect.right > rect.left && rect.top > rect.bottom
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
  return { width, height, transforms: [byTurns.at(turns)!] }
}

/** Numbers for a content stream, which cannot hold an exponent. */
export function operands(numbers: readonly number[]): string {
  return numbers.map((number) => number.toFixed(DECIMALS).replace(/\.?0+$/, '')).join(' ')
}
