import { greatestNear, leastNear } from './extremes.js'
import type { Plane } from './pixels.js'
import { quantile } from './quantile.js'

/** Half the width of the broadest line that counts as ink, as a share of the picture's longer side. */
const PEN_REACH = 1 / 30
const LEAST_REACH = 4
/** Ground with less than this share of the sheet's light is the table. A shadow leaves more. */
const TABLE_LIGHT = 0.33
/** The lightest part of the ground, taken as the sheet. */
const SHEET_QUANTILE = 0.95
/** Low enough to fall on paper in a cell that is mostly ink. */
const GRAIN_QUANTILE = 0.35
/** Ink stands out from the grain by this many times the grain's own depth. */
const GRAIN_MARGIN = 1.3

/** How much of the paper's light each pixel lacks, out of 255. A ratio, so a shadow does not change it. */
function contrastWith(paper: Plane, { values, width, height }: Plane): Plane {
  const amounts = new Uint32Array(256)
  for (let at = 0; at < values.length; at += 11) amounts[paper.values[at]]++
  const tableLight = TABLE_LIGHT * quantile(amounts, SHEET_QUANTILE)
  const contrast = new Uint8Array(values.length)
  const lights = paper.values
  for (let at = 0; at < values.length; at++) {
    const light = lights[at]
    if (light > tableLight) contrast[at] = (255 * (light - values[at])) / light
  }
  return { values: contrast, width, height }
}

/** The contrast of the bare ground in each cell: a camera's noise, or the grain of paper, cloth or wood. */
function grainOf({ values, width, height }: Plane, cell: number): Plane {
  const columns = Math.ceil(width / cell)
  const rows = Math.ceil(height / cell)
  const grain = new Uint8Array(columns * rows)
  const amounts = new Uint32Array(256)
  for (let index = 0; index < grain.length; index++) {
    const left = (index % columns) * cell
    const top = Math.floor(index / columns) * cell
    const right = Math.min(left + cell, width)
    const bottom = Math.min(top + cell, height)
    amounts.fill(0)
    for (let y = top; y < bottom; y += 3) for (let x = left; x < right; x += 3) amounts[values[y * width + x]]++
    grain[index] = quantile(amounts, GRAIN_QUANTILE)
  }
  // A cell that a broad pen has filled takes the grain of the paper beside it.
  return leastNear({ values: grain, width: columns, height: rows }, 1)
}

/**
 * Parts a picture into the paper with no lines on it, and the levels: how much darker than that each pixel is, from 0
 * to 255. Shadows, grain and the table have a level of 0. It yields where a page may take a turn.
 */
export function* separate(grey: Plane): Generator<undefined, { paper: Plane; levels: Plane }> {
  const { width, height } = grey
  const reach = Math.max(LEAST_REACH, Math.round(Math.max(width, height) * PEN_REACH))
  // This closes over lines and leaves edges where they are. A blur would take the edge of a shadow for ink.
  const lightest = greatestNear(grey, reach)
  yield
  const paper = leastNear(lightest, reach)
  yield
  const levels = contrastWith(paper, grey)
  const grain = grainOf(levels, reach)
  // Spread out again, to cover the cells that are part table and part sheet.
  const roughness = greatestNear(grain, 2)
  const { values } = levels
  for (let y = 0; y < height; y++) {
    for (let column = 0; column < grain.width; column++) {
      const cell = Math.floor(y / reach) * grain.width + column
      const ground = grain.values[cell]
      const least = Math.floor(roughness.values[cell] * (1 + GRAIN_MARGIN))
      const end = y * width + Math.min(width, (column + 1) * reach)
      for (let at = y * width + column * reach; at < end; at++)
        values[at] = values[at] > least ? values[at] - ground : 0
    }
  }
  return { paper, levels }
}
