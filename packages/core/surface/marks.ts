import type { Segment } from '../geometry/curve.js'
import { clamp, type Rectangle } from '../geometry/vector.js'

/** One segment of ink on screen, and the rectangle around it. */
export interface Mark extends Readonly<Rectangle> {
  readonly curve: Segment
  /** What it is part of. Marks of one stroke are filled together, so that translucent ink shows no joints. */
  readonly stroke: { readonly color?: string }
  readonly order: number
}

/** The ink on screen, found by place, so that repainting a spot costs the same however much ink is elsewhere. */
export interface Marks {
  push(curve: Segment, stroke: Mark['stroke']): Mark
  pop(): Mark
  /** The marks that touch a rectangle, oldest first, or nothing where they are too many to repaint in a frame. */
  within(box: Rectangle): Mark[] | undefined
}

/** The pad is cut into this many cells each way. */
const CELLS = 16
/** More marks than this in one cell cannot be repainted in a frame. */
const CROWD = 600

// This runs for every frame of a stroke, mostly before the engine has optimised it, so it keeps to plain loops.
export function createMarks(width: number, height: number): Marks {
  const all: Mark[] = []
  const cells: Mark[][] = []
  const cellAt = (value: number, side: number): number => clamp(Math.floor((value * CELLS) / side), 0, CELLS - 1)

  function visit({ left, top, right, bottom }: Rectangle, each: (cell: Mark[]) => unknown): void {
    const first = cellAt(left, width)
    const last = cellAt(right, width)
    for (let row = cellAt(top, height), end = cellAt(bottom, height); row <= end; row++) {
      for (let column = first; column <= last; column++) {
        const index = row * CELLS + column
        cells[index] ??= []
        each(cells[index])
      }
    }
  }

  return {
    push(curve, stroke) {
      const { a, b, c, d } = curve
      const radius = Math.max(curve.startRadius, curve.endRadius)
      const mark = {
        curve,
        stroke,
        order: all.length,
        left: Math.min(a.x, b.x, c.x, d.x) - radius,
        top: Math.min(a.y, b.y, c.y, d.y) - radius,
        right: Math.max(a.x, b.x, c.x, d.x) + radius,
        bottom: Math.max(a.y, b.y, c.y, d.y) + radius,
      }
      all.push(mark)
      visit(mark, (cell) => cell.push(mark))
      return mark
    },
    pop() {
      const mark = all.pop()!
      visit(mark, (cell) => cell.pop())
      return mark
    },
    within(box) {
      const found = new Set<Mark>()
      let crowded = false
      visit(box, (cell) => {
        crowded ||= cell.length > CROWD
        if (crowded) return
        for (const mark of cell) {
          if (mark.left < box.right && mark.right > box.left && mark.top < box.bottom && mark.bottom > box.top)
            found.add(mark)
        }
      })
      return crowded ? undefined : [...found].sort((a, b) => a.order - b.order)
    },
  }
}
