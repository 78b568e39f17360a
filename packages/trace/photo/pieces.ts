import type { Plane, Region } from './pixels.js'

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

/** The patches in which the level is at least `threshold`. Pixels that meet at a corner are joined. */
export function findPieces({ values, width, height }: Plane, threshold: number): Piece[] {
  const pieces: Piece[] = []
  const isTaken = new Uint8Array(values.length)
  // One queue serves all pieces, and each keeps its stretch of it.
  const queue = new Int32Array(values.length)
  let end = 0

  function take(at: number): void {
    isTaken[at] = 1
    queue[end] = at
    end++
  }

  function flood(seed: number): Piece {
    const start = end
    const piece = { left: width, top: height, right: 0, bottom: 0, mass: 0, outline: 0, onBorder: 0 }
    take(seed)
    for (let next = start; next < end; next++) {
      const x = queue[next] % width
      const y = (queue[next] - x) / width
      piece.left = Math.min(piece.left, x)
      piece.top = Math.min(piece.top, y)
      piece.right = Math.max(piece.right, x + 1)
      piece.bottom = Math.max(piece.bottom, y + 1)
      piece.mass += values[queue[next]]
      if (x === 0 || y === 0 || x === width - 1 || y === height - 1) piece.onBorder++
      for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          const at = row * width + column
          if (values[at] < threshold) {
            if (row === y || column === x) piece.outline++
          } else if (!isTaken[at]) {
            take(at)
          }
        }
      }
    }
    return { ...piece, pixels: queue.subarray(start, end) }
  }

  for (let at = 0; at < values.length; at++) if (values[at] >= threshold && !isTaken[at]) pieces.push(flood(at))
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
