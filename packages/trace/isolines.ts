// Marching squares. d3-contour gives the same rings, but takes several frames for a typed name.

/** A place on a grid, where the middle of the first cell is at 0.5, 0.5. */
export interface Place {
  x: number
  y: number
}

/** Right, down, left and up. */
const STEP_X = [1, 0, -1, 0]
const STEP_Y = [0, 1, 0, -1]

/** The edges of all that is at `threshold` or above, as rings. That of a hole runs the other way round. */
export function isolines(levels: ArrayLike<number>, width: number, height: number, threshold: number): Place[][] {
  const isInside = (x: number, y: number): boolean => x >= 0 && x < width && y >= 0 && y < height
  const isInk = (x: number, y: number): boolean => isInside(x, y) && levels[y * width + x] >= threshold
  /** The cells whose left edge is on a ring already. */
  const passed = new Uint8Array(width * height)

  /** Walks from cell to cell along the edge of the ink. `side` is the way from the cell to the paper. */
  function follow(startX: number, startY: number): Place[] {
    const LEFT = 2
    const ring: Place[] = []
    let [x, y, side] = [startX, startY, LEFT]
    do {
      if (side === LEFT) passed[y * width + x] = 1
      const paperX = x + STEP_X[side]
      const paperY = y + STEP_Y[side]
      const level = levels[y * width + x]
      const share = isInside(paperX, paperY) ? (level - threshold) / (level - levels[paperY * width + paperX]) : 0.5
      ring.push({ x: x + 0.5 + share * STEP_X[side], y: y + 0.5 + share * STEP_Y[side] })

      const ahead = (side + 3) % 4
      if (!isInk(x + STEP_X[ahead], y + STEP_Y[ahead])) side = ahead
      else {
        x += STEP_X[ahead]
        y += STEP_Y[ahead]
        if (isInk(x + STEP_X[side], y + STEP_Y[side])) {
          x += STEP_X[side]
          y += STEP_Y[side]
          side = (side + 1) % 4
        }
      }
    } while (x !== startX || y !== startY || side !== LEFT)
    return ring
  }

  const rings: Place[][] = []
  for (let y = 0; y < height; y++) {
    let wasInk = false
    for (let x = 0; x < width; x++) {
      const at = y * width + x
      const isInkHere = levels[at] >= threshold
      if (isInkHere && !wasInk && !passed[at]) rings.push(follow(x, y))
      wasInk = isInkHere
    }
  }
  return rings
}
