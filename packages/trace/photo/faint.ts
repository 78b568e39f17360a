// Where a pen was lifted or ran dry, its line is no darker than a crease. It is known by leading on from sure ink.
import { findPieces, longerSide, type Piece } from './pieces.js'
import type { Plane } from './pixels.js'

/** A faint line ends at this share of its own heart, and is drawn this many times as dark as an edge. */
const LINE_EDGE = 0.6
const DRAWN_LEVEL = 1.6
/** The paper beside a line is this many pen widths from its middle. */
const SIDE_PENS = 0.75
/** A branch that joins nothing is a fleck of the paper unless it is this many pen widths long. */
const LEAST_BRANCH = 3
const LEAST_BRANCH_PX = 12

/** How a line is told from the paper. */
export interface Trail {
  /** The level at the edge of sure ink. */
  threshold: number
  penWidth: number
  /** How much darker than both its sides a line must be, at a place. */
  leastAt(at: number): number
}

/** The pixels that lie on a line and lead on from `pieces`, as a plane that is 1 there. */
function ridgesFrom(
  pieces: readonly Piece[],
  found: Plane,
  ink: Plane,
  { threshold, penWidth, leastAt }: Trail,
): Plane {
  const { values, width, height } = found
  const reach = Math.ceil(SIDE_PENS * penWidth) + 1
  const ways = [1, width, width + 1, width - 1]
  const ridges = new Uint8Array(values.length)

  function isRidge(at: number): boolean {
    const level = values[at]
    const least = leastAt(at)
    if (level < least) return false
    for (const way of ways) {
      const beside = Math.max(values[at - reach * way], values[at + reach * way])
      if (!(level - beside >= least / 2)) continue
      let heart = level
      for (let step = 1 - reach; step < reach; step++) heart = Math.max(heart, values[at + step * way])
      if (level >= LINE_EDGE * heart && heart - beside >= least) return true
    }
    return false
  }

  const isSeen = new Uint8Array(values.length)
  const queue: number[] = []
  function visit(at: number): void {
    if (isSeen[at] !== 0 || !values[at] || ink.values[at] >= threshold) return
    isSeen[at] = 1
    if (!isRidge(at)) return
    ridges[at] = 1
    queue.push(at)
  }
  function visitAround(at: number): void {
    for (const way of ways) {
      visit(at - way)
      visit(at + way)
    }
  }
  for (const { pixels } of pieces) pixels.forEach(visitAround)
  while (queue.length) visitAround(queue.pop()!)
  return { values: ridges, width, height }
}

/** Adds to `ink` the faint lines of `found` that lead on from `pieces`, and says whether there were any. */
export function followFaintLines(pieces: readonly Piece[], found: Plane, ink: Plane, trail: Trail): boolean {
  const { values, width } = ink
  const owners = new Uint16Array(values.length)
  const shortest = Math.max(LEAST_BRANCH_PX, LEAST_BRANCH * trail.penWidth)
  const strokes = pieces.filter((piece) => longerSide(piece) >= shortest / 2)
  for (const [index, { pixels }] of strokes.entries()) for (const at of pixels) owners[at] = index + 1
  const ways = [1, width, width + 1, width - 1].flatMap((way) => [way, -way])
  const lines = findPieces(ridgesFrom(strokes, found, ink, trail), 1).filter((branch) => {
    const joined = new Set<number>()
    for (const at of branch.pixels) for (const way of ways) if (owners[at + way]) joined.add(owners[at + way])
    // One that leaves the picture is a rule or a fold.
    return joined.size > 1 || (longerSide(branch) >= shortest && !branch.onBorder)
  })
  for (const { pixels } of lines) for (const at of pixels) values[at] = Math.min(255, DRAWN_LEVEL * trail.threshold)
  return lines.length > 0
}
