import { inkMask, type Pixels } from './ink-mask.js'

/** Ink that is joined together, measured in pixels. */
interface Patch {
  area: number
  perimeter: number
  /** The longer side of the box around it. */
  span: number
}

/** A line spans this many times its own thickness. A disc comes to 2.5. */
const MIN_ELONGATION = 4
/** Anything shorter is dust, or a JPEG's ringing. */
const MIN_SPAN = 6
const UNVISITED = 1
const VISITED = 2

/** Measures the patch that `start` is in, and marks its pixels as visited. */
function visitPatch(mask: Uint8Array, width: number, start: number): Patch {
  const height = mask.length / width
  const pending = [start]
  let [area, perimeter] = [0, 0]
  let [left, top, right, bottom] = [width, height, 0, 0]
  mask[start] = VISITED
  while (pending.length) {
    const at = pending.pop()!
    const x = at % width
    const y = (at - x) / width
    area++
    left = Math.min(left, x)
    right = Math.max(right, x)
    top = Math.min(top, y)
    bottom = Math.max(bottom, y)
    for (let nearY = y - 1; nearY <= y + 1; nearY++) {
      for (let nearX = x - 1; nearX <= x + 1; nearX++) {
        const near = nearY * width + nearX
        const state = nearX >= 0 && nearX < width && nearY >= 0 && nearY < height ? mask[near] : 0
        if (!state && (nearX === x || nearY === y)) perimeter++
        if (state !== UNVISITED) continue
        mask[near] = VISITED
        pending.push(near)
      }
    }
  }
  return { area, perimeter, span: Math.max(right - left, bottom - top) + 1 }
}

function isLine({ area, perimeter, span }: Patch): boolean {
  const thickness = (2 * area) / perimeter
  return span >= MIN_SPAN && span >= MIN_ELONGATION * thickness
}

/** Whether the pixels show `minLength` px of line. Dots do not count, except that with 0 any ink will do. */
export function showsInk(pixels: Pixels, minLength: number): boolean {
  const mask = inkMask(pixels)
  let length = 0
  for (let at = mask.indexOf(UNVISITED); at >= 0; at = mask.indexOf(UNVISITED, at)) {
    const patch = visitPatch(mask, pixels.width, at)
    if (isLine(patch)) length += patch.perimeter / 2
    if (length >= minLength) return true
  }
  return false
}
