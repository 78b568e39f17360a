import type { Place } from '../isolines.js'
import type { Plane, Region } from './pixels.js'
import { quantile } from './quantile.js'

const HEART_QUANTILE = 0.7

/** A connected patch of ink. */
export interface Piece extends Region {
  /** Where its pixels are in the plane. */
  pixels: Int32Array
  /** The sum of its levels. */
  mass: number
  /** The length of its outline, in sides of pixels. */
  outline: number
  /** How many of its pixels lie on the picture's border. */
  onBorder: number
}

/** Gathers into `queue`, from `start` on, the patch that holds the pixel which is there. */
function flood(
  { values, width, height }: Plane,
  threshold: number,
  isTaken: Uint8Array,
  queue: Int32Array,
  start: number,
): Piece {
  let [left, top, right, bottom, mass, outline, onBorder] = [width, height, 0, 0, 0, 0, 0]
  let end = start + 1
  isTaken[queue[start]] = 1
  for (let next = start; next < end; next++) {
    const y = (queue[next] / width) | 0
    const x = queue[next] - y * width
    if (x < left) left = x
    if (y < top) top = y
    if (x >= right) right = x + 1
    if (y >= bottom) bottom = y + 1
    mass += values[queue[next]]
    if (x === 0 || y === 0 || x === width - 1 || y === height - 1) onBorder++
    for (let row = y && y - 1; row <= y + 1 && row < height; row++) {
      for (let column = x && x - 1; column <= x + 1 && column < width; column++) {
        const at = row * width + column
        if (values[at] < threshold) {
          if (row === y || column === x) outline++
        } else if (!isTaken[at]) {
          isTaken[at] = 1
          queue[end] = at
          end++
        }
      }
    }
  }
  return { left, top, right, bottom, mass, outline, onBorder, pixels: queue.subarray(start, end) }
}

/** Where each run of four pixels begins that may reach `threshold`. Most of a picture is bare, and is passed over quickly. */
function runsReaching(values: Uint8Array, threshold: number): number[] {
  const words = new Int32Array(values.buffer, values.byteOffset, values.length >> 2)
  // This carries a byte that reaches the threshold into its top bit.
  const lift = Math.imul(Math.max(0, 128 - threshold), 0x01010101)
  const runs: number[] = []
  for (let at = 0; at < words.length; at++)
    if ((((words[at] & 0x7f7f7f7f) + lift) | words[at]) & 0x80808080) runs.push(4 * at)
  runs.push(4 * words.length)
  return runs
}

/** The patches of `leastPixels` or more in which the level is at least `threshold`. Pixels that meet at a corner are joined. */
export function findPieces(plane: Plane, threshold: number, leastPixels = 1): Piece[] {
  const { values } = plane
  const runs = runsReaching(values, threshold)
  const pieces: Piece[] = []
  const isTaken = new Uint8Array(values.length)
  // One queue serves all pieces, and each keeps its stretch of it.
  const queue = new Int32Array(4 * runs.length)
  let end = 0
  for (let run = 0; run < runs.length; run++) {
    for (let at = runs[run]; at < runs[run] + 4 && at < values.length; at++) {
      if (values[at] < threshold || isTaken[at]) continue
      queue[end] = at
      const piece = flood(plane, threshold, isTaken, queue, end)
      if (piece.pixels.length < leastPixels) continue
      pieces.push(piece)
      end += piece.pixels.length
    }
  }
  return pieces
}

/** The sum of a measure over some pieces. */
export function total(pieces: readonly Piece[], measure: (piece: Piece) => number): number {
  return pieces.reduce((sum, piece) => sum + measure(piece), 0)
}

/** The mean level of some pieces. */
export const levelOf = (pieces: readonly Piece[]): number =>
  total(pieces, ({ mass }) => mass) / total(pieces, ({ pixels }) => pixels.length) || 0

/** The width of the line: a long, thin shape has an outline of twice its length. */
export function penWidth(pieces: readonly Piece[]): number {
  const area = total(pieces, ({ pixels }) => pixels.length)
  const outline = total(pieces, (piece) => piece.outline + piece.onBorder)
  // An outline along the sides of pixels is longer than the curve by 4 / pi on average.
  return ((2 * area) / outline) * (4 / Math.PI)
}

/** The least region that holds all of `regions`. */
export function around(regions: readonly Region[]): Region {
  return regions.reduce((all, one) => ({
    left: Math.min(all.left, one.left),
    top: Math.min(all.top, one.top),
    right: Math.max(all.right, one.right),
    bottom: Math.max(all.bottom, one.bottom),
  }))
}

/** The length of a region's longer side. */
export const longerSide = ({ left, top, right, bottom }: Region): number => Math.max(right - left, bottom - top)

/** How far apart two regions are. A gap across or down may be made to count for more. */
export function gapBetween(one: Region, other: Region, acrossWeight = 1, downWeight = 1): number {
  const across = Math.max(0, one.left - other.right, other.left - one.right)
  const down = Math.max(0, one.top - other.bottom, other.top - one.bottom)
  return Math.hypot(across * acrossWeight, down * downWeight)
}

/** At most `count` places that are spread over a piece, in a plane of this width. */
export function placesOn({ pixels }: Piece, width: number, count: number): Place[] {
  const length = Math.min(count, pixels.length)
  return Array.from({ length }, (_, index) => {
    const at = pixels[Math.floor((index * pixels.length) / length)]
    return { x: at % width, y: Math.floor(at / width) }
  })
}

/** The level at the heart of some pieces. It is weighed by level, so that a wide, pale fringe does not hide a thin, dark line. */
export function heartOf({ values }: Plane, pieces: readonly Piece[]): number {
  const amounts = new Uint32Array(256)
  for (const { pixels } of pieces)
    for (let index = 0; index < pixels.length; index++) amounts[values[pixels[index]]] += values[pixels[index]]
  return quantile(amounts, HEART_QUANTILE)
}
