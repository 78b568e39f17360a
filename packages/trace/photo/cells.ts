import type { Plane } from './pixels.js'
import { quantile } from './quantile.js'

/** One value for each square of `cell` px a side: that which a `share` of its pixels lie at or below. */
export function byCell({ values, width, height }: Plane, cell: number, share: number): Plane {
  const columns = Math.ceil(width / cell)
  const rows = Math.ceil(height / cell)
  const found = new Uint8Array(columns * rows)
  const amounts = new Uint32Array(256)
  for (let index = 0; index < found.length; index++) {
    const left = (index % columns) * cell
    const top = Math.floor(index / columns) * cell
    const right = Math.min(left + cell, width)
    const bottom = Math.min(top + cell, height)
    amounts.fill(0)
    for (let y = top; y < bottom; y += 2) for (let x = left; x < right; x += 2) amounts[values[y * width + x]]++
    found[index] = quantile(amounts, share)
  }
  return { values: found, width: columns, height: rows }
}

/** Calls `visit` for each stretch of a row that lies in one cell, with the places of its pixels and of that cell. */
export function eachStretch(
  { width, height }: Plane,
  cell: number,
  visit: (from: number, to: number, cellAt: number) => void,
): void {
  const columns = Math.ceil(width / cell)
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < columns; column++)
      visit(
        y * width + column * cell,
        y * width + Math.min(width, (column + 1) * cell),
        Math.floor(y / cell) * columns + column,
      )
  }
}
