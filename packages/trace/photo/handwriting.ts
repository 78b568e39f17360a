import type { Ink } from './find-ink.js'
import { longerSide, penWidth, total } from './pieces.js'

/** Past these it is print or a drawing: pieces, the line's length in longer sides, and the share of the box inked. */
const MAX_PIECES = 70
const MAX_LENGTH = 25
const MAX_FILL = 0.5
/** A line that is shorter than this many times its width is a blot, or the gap between two things. */
const LEAST_SLIMNESS = 20
/** The paper is compared at so many steps along the ink. A change by more than this share is an edge. */
const STEPS = 30
const EDGE_CHANGE = 0.08
/** A shadow across the sheet makes fewer edges than this share of the steps, and a scene makes more. */
const MAX_EDGES = 0.12

function shareOfEdges({ paper: { values, width }, box }: Ink): number {
  const step = Math.ceil(longerSide(box) / STEPS)
  const isEdge = (one: number, other: number): boolean => Math.abs(one - other) > EDGE_CHANGE * Math.max(one, other)
  let edges = 0
  let pairs = 0
  for (let y = box.top; y + step < box.bottom; y += step) {
    for (let x = box.left; x + step < box.right; x += step) {
      const at = y * width + x
      if (isEdge(values[at], values[at + step])) edges++
      if (isEdge(values[at], values[at + step * width])) edges++
      pairs += 2
    }
  }
  return edges / Math.max(1, pairs)
}

/** Whether marks are a few thin lines on an even ground. It cannot tell a signature from any other word. */
export function isHandwriting(ink: Ink): boolean {
  const { pieces, box } = ink
  const area = total(pieces, ({ pixels }) => pixels.length)
  const pen = penWidth(pieces)
  const length = area / pen
  const fill = area / ((box.right - box.left) * (box.bottom - box.top))
  const isLine = length >= LEAST_SLIMNESS * pen && length <= MAX_LENGTH * longerSide(box)
  return isLine && pieces.length <= MAX_PIECES && fill <= MAX_FILL && shareOfEdges(ink) <= MAX_EDGES
}
