// Ink is what is darker than the paper on both sides of it, and is either narrow or has sharp edges. A shadow is neither.
import { byCell, eachStretch } from './cells.js'
import { greatestNear, leastNear } from './extremes.js'
import type { Plane } from './pixels.js'

/** Half the width of a narrow mark while the pen is not known, and of the broadest blot, as shares of the picture's longer side. */
const LINE_REACH = 1 / 130
const BLOT_REACH = 1 / 30
const LEAST_REACH = 3
const COARSE_PX = 4
/** Once it is known, in pen widths. Two lines may lie side by side. */
const PEN_REACH = 1.1
/** An edge is sharp if it has this share of its depth within so many px each way. */
const SHARP_SHARE = 0.55
const EDGE_PX = 2
/** A blot is at least this share as dark as the pen's line. */
const BLOT_DEPTH = 0.8
/** Keeps the noise of a near-black ground from looking like ink. */
const LEAST_LIGHT = 36
/** Low enough to fall on paper in a cell that is mostly ink. */
const GRAIN_QUANTILE = 0.35
/** Ink stands out from the grain by this many times the grain's own depth. */
const GRAIN_MARGIN = 1.1

/** What an earlier look has found of the pen: its width and that of its edge, in this look's px, and the level at its heart. */
export interface Pen {
  width: number
  blur: number
  strength: number
}

export const lineReachOf = ({ width, height }: Plane, pen: Pen | undefined): number =>
  Math.max(LEAST_REACH, Math.round(pen ? PEN_REACH * pen.width : Math.max(width, height) * LINE_REACH))

export const cellOf = ({ width, height }: Plane): number =>
  Math.max(2 * LEAST_REACH, Math.round(Math.max(width, height) * BLOT_REACH))

/** Fills in what is narrower than the reach, and leaves edges where they are. A blur would take an edge for ink. */
const closeOver = (plane: Plane, reach: number): Plane => leastNear(greatestNear(plane, reach), reach)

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
    const row = Math.floor(y / COARSE_PX) * width
    for (let x = 0; x < plane.width; x++) {
      const light = closed[row + ((x / COARSE_PX) | 0)]
      if (light > values[y * plane.width + x]) values[y * plane.width + x] = light
    }
  }
  return { ...plane, values }
}

/** How much of the ground's light each pixel lacks, out of 255. A ratio, so a shadow does not change it. */
function contrastWith({ values: lights }: Plane, { values, width, height }: Plane): Plane {
  const contrast = new Uint8Array(values.length)
  for (let at = 0; at < values.length; at++)
    contrast[at] = (255 * (lights[at] - values[at])) / Math.max(LEAST_LIGHT, lights[at])
  return { values: contrast, width, height }
}

/** How much the values change across each pixel. */
function stepsIn({ values, width, height }: Plane, reach: number): Plane {
  const steps = new Uint8Array(values.length)
  const down = reach * width
  for (let y = reach; y < height - reach; y++) {
    for (let at = y * width + reach; at < (y + 1) * width - reach; at++)
      steps[at] = Math.max(
        Math.abs(values[at + reach] - values[at - reach]),
        Math.abs(values[at + down] - values[at - down]),
      )
  }
  return { values: steps, width, height }
}

/** Takes the blots of ink out of `paper`, and leaves its shadows. */
function liftBlots(paper: Plane, lit: Plane, cell: number, pen: Pen | undefined): void {
  const leastDepth = BLOT_DEPTH * (pen?.strength ?? 0)
  // In a soft photo, a blot's edge is as soft as the pen's.
  const sharpShare = SHARP_SHARE * Math.min(1, (2 * EDGE_PX) / (pen?.blur ?? 1))
  const broad = contrastWith(lit, paper)
  const depths = greatestNear(byCell(broad, cell, 0.97), 1)
  const steps = greatestNear(byCell(stepsIn(broad, EDGE_PX), cell, 0.97), 1)
  eachStretch(paper, cell, (from, to, cellAt) => {
    const depth = depths.values[cellAt]
    if (depth < leastDepth || steps.values[cellAt] < sharpShare * depth) return
    for (let at = from; at < to; at++) paper.values[at] = lit.values[at]
  })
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
export function* separate(grey: Plane, pen: Pen | undefined): Generator<undefined, { paper: Plane; levels: Plane }> {
  const cell = cellOf(grey)
  const paper = closeOver(grey, lineReachOf(grey, pen))
  yield
  const lit = closeCoarsely(paper, cell)
  liftBlots(paper, lit, cell >> 1, pen)
  yield
  const levels = contrastWith(paper, grey)
  flattenGrain(levels, cell)
  return { paper, levels }
}
