import type { Segment } from '../geometry/curve.js'
import { clamp } from '../geometry/vector.js'

export type Rectangle = readonly [left: number, top: number, right: number, bottom: number]

/** One segment of ink on screen. */
export interface Mark {
  readonly curve: Segment
  /** What it is part of. Marks of one stroke are filled together, so that translucent ink shows no joints. */
  readonly stroke: { readonly color?: string }
  readonly box: Rectangle
  readonly order: number
}

/** The ink on screen, found by place, so that repainting a spot costs the same however much ink is elsewhere. */
export interface Marks {
  push(curve: Segment, stroke: Mark['stroke']): Mark
  pop(): Mark
  /** The marks that touch a rectangle, oldest first, or nothing where they are too many to repaint in a frame. */
  within(box: Rectangle): Mark[] | undefined
}

const CELLS = 24
const CROWD = 400

export function createMarks(width: number, height: number): Marks {
  const all: Mark[] = []
  const cells: Mark[][] = []

  function cellsUnder([left, top, right, bottom]: Rectangle): Mark[][] {
    const cell = (value: number, side: number): number => clamp(Math.floor((value * CELLS) / side), 0, CELLS - 1)
    const found: Mark[][] = []
    for (let row = cell(top, height); row <= cell(bottom, height); row++) {
      for (let column = cell(left, width); column <= cell(right, width); column++)
        found.push((cells[row * CELLS + column] ??= []))
    }
    return found
  }

  return {
    push(curve, stroke) {
      const { a, b, c, d } = curve
      const radius = Math.max(curve.startRadius, curve.endRadius)
      const [xs, ys] = [
        [a.x, b.x, c.x, d.x],
        [a.y, b.y, c.y, d.y],
      ]
      const box = [
        Math.min(...xs) - radius,
        Math.min(...ys) - radius,
        Math.max(...xs) + radius,
        Math.max(...ys) + radius,
      ] as const
      const mark = { curve, stroke, box, order: all.length }
      all.push(mark)
      for (const cell of cellsUnder(box)) cell.push(mark)
      return mark
    },
    pop() {
      const mark = all.pop()!
      for (const cell of cellsUnder(mark.box)) cell.pop()
      return mark
    },
    within(box) {
      const near = cellsUnder(box)
      if (near.some((cell) => cell.length > CROWD)) return
      const touching = near
        .flat()
        .filter(({ box: other }) => other[0] < box[2] && other[2] > box[0] && other[1] < box[3] && other[3] > box[1])
      return [...new Set(touching)].sort((a, b) => a.order - b.order)
    },
  }
}
