import type { Outlines } from 'paraph/core'
import { distance, layGuides, simplify } from 'paraph/core/ink/internal'
import { hundredths } from 'paraph/core/internal'
import { isolines, type Place } from './isolines.js'

type Contour = Outlines['contours'][number]

/** How a grid of levels becomes contours. */
export interface ContourOptions {
  /** A level from this up is ink. */
  threshold: number
  /** The output's px for each cell of the grid. */
  scale: number
  /** How far a contour may be from the edge of the ink, in the output's px. */
  tolerance: number
  /** Where the grid's corner is in the output. Default 0, 0. */
  origin?: Place
}

/** Knots are rounded to this share of the tolerance. A coarser grid would need more of them. */
const GRID_SHARE = 0.8
/** A corner is judged by the points this far along the ring on each side. */
const CORNER_REACH = 3
/** A triangle, with its first point again at the end. */
const FEWEST_KNOTS = 4

/** A contour's curve has a slight corner where it starts and ends, so it starts at the sharpest that the ring has. */
function fromSharpestCorner(ring: Place[]): Place[] {
  const span = (index: number): number =>
    distance(ring.at((index - CORNER_REACH) % ring.length)!, ring[(index + CORNER_REACH) % ring.length])
  let start = 0
  let shortest = Infinity
  for (let index = 0; index < ring.length; index++) {
    const length = span(index)
    if (length >= shortest) continue
    shortest = length
    start = index
  }
  return [...ring.slice(start), ...ring.slice(0, start + 1)]
}

/** The outlines of the ink in a grid of levels, row by row, as few knots that the codec can store exactly. */
export function traceContours(
  levels: ArrayLike<number>,
  width: number,
  height: number,
  { threshold, scale, tolerance, origin = { x: 0, y: 0 } }: ContourOptions,
): Contour[] {
  const grid = Math.max(0.01, hundredths(tolerance * GRID_SHARE))
  const snap = (value: number): number => hundredths(Math.round(value / grid) * grid)
  const knotFor = ({ x, y }: Place): Place => ({ x: snap(x), y: snap(y) })

  return isolines(levels, width, height, threshold).flatMap((cells) => {
    const ring = cells.map(({ x, y }) => ({ x: origin.x + x * scale, y: origin.y + y * scale }))
    const samples = fromSharpestCorner(ring).map(({ x, y }) => ({ x, y, width: 0 }))
    const knots = simplify(layGuides(samples, tolerance), knotFor, Infinity) ?? samples.map(knotFor)
    return knots.length < FEWEST_KNOTS ? [] : [knots]
  })
}
