// Fills paths with no canvas. Each row of pixels is cut by several lines, and along each the ink is measured exactly.
import type { PathSink } from '../geometry/outline.js'
import { clamp, hypot } from '../geometry/vector.js'
import type { Frame } from './frame.js'

/** Takes a path in a signature's px, and fills it by the non-zero rule. */
export interface Scanner extends PathSink {
  /** Calls `cover` with each pixel that the path touches and the share of it that is inside, and starts a new path. */
  fill(cover: (pixel: number, share: number) => void): void
}

/** How far a curve's straight steps may be from it, in the output's px. */
const FLATNESS_PX = 0.04
/** A crossing is one integer, so that sorting is quick: its x in these parts of a pixel, and then a bit for its way. */
const PARTS_OF_PIXEL = 256
/** Less than this is rounding, and would not change a byte. */
const LEAST_SHARE = 1 / 512

export function createScanner(width: number, height: number, { scale, x: left, y: top }: Frame): Scanner {
  // Small pictures have hairlines, which need more lines to measure.
  const linesInRow = scale < 1 ? 16 : 8
  const lineCount = height * linesInRow
  /** The crossings of each line are a linked list in `links`: a crossing, then the place of the next. */
  const heads = new Int32Array(lineCount)
  let links = new Int32Array(4096)
  let used = 2
  let [firstLine, lastLine] = [lineCount, -1]
  let [startX, startY, penX, penY] = [0, 0, 0, 0]
  /** For one row: how the share of ink changes from each pixel to the next. */
  const changes = new Float32Array(width + 2)
  let [firstPixel, lastPixel] = [width, -1]
  let crossings = new Int32Array(64)

  function addCrossing(line: number, crossing: number): void {
    if (used === links.length) {
      const longer = new Int32Array(2 * used)
      longer.set(links)
      links = longer
    }
    links[used] = crossing
    links[used + 1] = heads[line]
    heads[line] = used
    used += 2
  }

  function edgeTo(x: number, y: number): void {
    const from = Math.max(0, Math.ceil(Math.min(penY, y) * linesInRow - 0.5))
    const to = Math.min(lineCount, Math.ceil(Math.max(penY, y) * linesInRow - 0.5))
    const slope = (x - penX) / (y - penY)
    const isDownward = y > penY ? 1 : 0
    for (let line = from; line < to; line++) {
      const at = clamp(penX + ((line + 0.5) / linesInRow - penY) * slope, 0, width)
      addCrossing(line, (Math.round(at * PARTS_OF_PIXEL) << 1) | isDownward)
    }
    firstLine = Math.min(firstLine, from)
    lastLine = Math.max(lastLine, to - 1)
    penX = x
    penY = y
  }

  /** Puts a line's crossings in `crossings`, from left to right, and says how many there are. */
  function takeCrossings(line: number): number {
    let count = 0
    for (let link = heads[line]; link; link = links[link + 1]) {
      if (count === crossings.length) crossings = Int32Array.from([...crossings, ...crossings])
      crossings[count] = links[link]
      count++
    }
    heads[line] = 0
    if (count > 2) crossings.subarray(0, count).sort()
    else if (crossings[0] > crossings[1]) crossings.subarray(0, 2).reverse()
    return count
  }

  /** Ink begins at a crossing if `amount` is positive, and ends there if it is negative. */
  function addChange(crossing: number, amount: number): void {
    const x = (crossing >> 1) / PARTS_OF_PIXEL
    const pixel = Math.floor(x)
    changes[pixel] += amount * (pixel + 1 - x)
    changes[pixel + 1] += amount * (x - pixel)
    firstPixel = Math.min(firstPixel, pixel)
    lastPixel = Math.max(lastPixel, pixel + 1)
  }

  function measureLine(line: number): void {
    const count = heads[line] && takeCrossings(line)
    let winding = 0
    for (let index = 0; index < count; index++) {
      if (!winding) addChange(crossings[index], 1 / linesInRow)
      winding += crossings[index] & 1 ? 1 : -1
      if (!winding) addChange(crossings[index], -1 / linesInRow)
    }
  }

  return {
    moveTo(x, y) {
      penX = left + x * scale
      penY = top + y * scale
      startX = penX
      startY = penY
    },
    lineTo: (x, y) => edgeTo(left + x * scale, top + y * scale),
    closePath: () => edgeTo(startX, startY),
    bezierCurveTo(x1, y1, x2, y2, x3, y3) {
      const [ax, bx, cx, dx] = [penX, left + x1 * scale, left + x2 * scale, left + x3 * scale]
      const [ay, by, cy, dy] = [penY, top + y1 * scale, top + y2 * scale, top + y3 * scale]
      const bend = Math.max(hypot(ax - 2 * bx + cx, ay - 2 * by + cy), hypot(bx - 2 * cx + dx, by - 2 * cy + dy))
      const steps = Math.ceil(Math.sqrt((0.75 * bend) / FLATNESS_PX))
      for (let step = 1; step < steps; step++) {
        const t = step / steps
        const u = 1 - t
        edgeTo(
          u * u * (u * ax + 3 * t * bx) + t * t * (3 * u * cx + t * dx),
          u * u * (u * ay + 3 * t * by) + t * t * (3 * u * cy + t * dy),
        )
      }
      edgeTo(dx, dy)
    },
    fill(cover) {
      for (let row = Math.floor(firstLine / linesInRow); row * linesInRow <= lastLine; row++) {
        for (let line = 0; line < linesInRow; line++) measureLine(row * linesInRow + line)
        let share = 0
        for (let pixel = firstPixel; pixel <= lastPixel; pixel++) {
          share += changes[pixel]
          changes[pixel] = 0
          if (share > LEAST_SHARE && pixel < width) cover(row * width + pixel, Math.min(1, share))
        }
        firstPixel = width
        lastPixel = -1
      }
      used = 2
      firstLine = lineCount
      lastLine = -1
    },
  }
}
