// Ink is what is darker than the paper on both sides of it, and is either narrow or has sharp edges. A shadow is neither.
import { findBlots, type Pen } from './blots.js'
import { byCell, eachStretch } from './cells.js'
import { greatestNear, leastNear } from './extremes.js'
import type { Plane } from './pixels.js'

/** Half the width of a narrow mark while the pen is not known, in px. */
const LINE_REACH = 5
/** Half the width of the broadest blot, as a share of the picture's longer side. */
const BLOT_REACH = 1 / 30
const LEAST_REACH = 3
const COARSE_PX = 4
/** Once it is known, in pen widths. Two lines may lie side by side. */
const PEN_REACH = 1
/** And in widths of its edge, since a soft line spreads. */
const BLUR_REACH = 0.5
/** Keeps the noise of a near-black ground from looking like ink. */
const LEAST_LIGHT = 36
/** Low enough to fall on paper in a cell that is mostly ink. */
const GRAIN_QUANTILE = 0.35
/** Ink stands out from the grain by this many times the grain's own depth. */
const GRAIN_MARGIN = 1.1

/** What one level of difference is worth on a ground of each light, in 65,536ths, to spare a division for each pixel. */
const PER_LIGHT = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, light) =>
  Math.ceil((255 * 2 ** 16) / Math.max(LEAST_LIGHT, light)),
)

export const lineReachOf = (pen: Pen | undefined): number =>
  pen ? Math.max(LEAST_REACH, Math.round(PEN_REACH * pen.width + BLUR_REACH * pen.blur)) : LINE_REACH

export const cellOf = ({ width, height }: Plane): number =>
  Math.max(2 * LEAST_REACH, Math.round(Math.max(width, height) * BLOT_REACH))

/** Fills in what is narrower than the reach, and leaves edges where they are. A blur would take an edge for ink. */
const closeOver = (plane: Plane, reach: number): Plane => leastNear(greatestNear(plane, reach), reach)

function lighten(row: Uint8Array, coarse: Uint8Array): void {
  for (let x = 0; x < row.length; x++) row[x] = Math.max(row[x], coarse[(x / COARSE_PX) | 0])
}

/** The same from every few pixels, which is much quicker. It stops short of an edge rather than overshoot it. */
function closeCoarsely(plane: Plane, reach: number): Plane {
  const [width, height] = [Math.ceil(plane.width / COARSE_PX), Math.ceil(plane.height / COARSE_PX)]
  const sampled = new Uint8Array(width * height)
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) sampled[y * width + x] = plane.values[COARSE_PX * (y * plane.width + x)]
  const cells = Math.ceil(reach / COARSE_PX)
  const closed = leastNear(greatestNear({ values: sampled, width, height }, cells), cells + 1).values
  const values = plane.values.slice()
  for (let y = 0; y < plane.height; y++) {
    const [row, first] = [Math.floor(y / COARSE_PX) * width, y * plane.width]
    lighten(values.subarray(first, first + plane.width), closed.subarray(row, row + width))
  }
  return { ...plane, values }
}

/** How much of the ground's light each pixel lacks, out of 255. A ratio, so a shadow does not change it. */
function contrastWith({ values: lights }: Plane, { values, width, height }: Plane): Plane {
  const contrast = new Uint8Array(values.length)
  for (let at = 0; at < values.length; at++) contrast[at] = ((lights[at] - values[at]) * PER_LIGHT[lights[at]]) >> 16
  return { values: contrast, width, height }
}

/** Takes out the contrast that the bare ground has: a camera's noise, or the grain of paper, cloth or wood. */
function flattenGrain(levels: Plane, cell: number): void {
  // A cell that a broad pen has filled takes the grain of the paper beside it.
  const grain = leastNear(byCell(levels, cell, GRAIN_QUANTILE), 1)
  // Spread out again, to cover the cells that are part table and part sheet.
  const roughness = greatestNear(grain, 2)
  const { values } = levels
  eachStretch(levels, cell, (from, to, cellAt) => {
    const least = roughness.values[cellAt] * (1 + GRAIN_MARGIN)
    for (let at = from; at < to; at++) values[at] = values[at] > least ? values[at] - grain.values[cellAt] : 0
  })
}

/**
 * Parts a picture into the paper with no ink on it, and the levels: how much darker than that each pixel is, from 0
 * to 255. It yields where a page may take a turn.
 */
export function* separate(
  grey: Plane,
  pen: Pen | undefined,
): Generator<undefined, { paper: Plane; lit: Plane; levels: Plane }> {
  const cell = cellOf(grey)
  const paper = closeOver(grey, lineReachOf(pen))
  yield
  const lit = closeCoarsely(paper, cell)
  for (const { pixels } of findBlots({ grey, paper, lit }, contrastWith(lit, paper), pen))
    for (const at of pixels) paper.values[at] = lit.values[at]
  yield
  const levels = contrastWith(paper, grey)
  flattenGrain(levels, cell)
  return { paper, lit, levels }
}
