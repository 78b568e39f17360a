import { clamp } from 'paraph/core/ink/internal'
import type { Spend } from './budget.js'
import type { Outline, Shape, Text } from './scene.js'
import { apply, stretchOf } from './transform.js'

// A rasteriser's time goes on the edges that it walks, the edges that it must sort, and the pixels that it covers.
// Each is estimated from above, as a share of the picture, so that the verdict holds at every output size.

interface Size {
  width: number
  height: number
}

/** Edges are counted in this many horizontal bands. Those that share a band may cross. */
const BANDS = 256
/** Below this many edges, a shape's crossings are too few to matter. */
const FEW_EDGES = 32
/** The rasteriser works in single precision, and is slow or wrong with points far beyond the picture. */
const MAX_REACH = 100_000
const OUTLINE_PER_GLYPH = 5

/** Counts the work of drawing a shape, or of clipping to an outline. */
export function chargeShape(shape: Outline & Partial<Shape>, picture: Size, spend: Spend): void {
  const { matrix, segments, fill, stroke } = shape
  const side = Math.max(picture.width, picture.height)
  const stretch = stretchOf(matrix)
  const penWidth = (stroke?.width ?? 0) * stretch
  const period = (stroke?.dashes ?? []).reduce((sum, dash) => sum + dash, 0)
  const dashesPerUnit = period && stroke!.dashes.length / period
  const bandOf = (y: number): number => clamp(Math.floor((y / picture.height) * BANDS), 0, BANDS - 1)
  const spans: { first: number; last: number; edges: number }[] = []
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  let [outline, dashes, edgeCount] = [0, 0, 0]
  let [lastX, lastY] = [0, 0]

  for (const { kind, points } of segments) {
    let [x, y] = kind === 'move' ? apply(matrix, points[0], points[1]) : apply(matrix, lastX, lastY)
    let [top, bottom, length, ownLength] = [y, y, 0, 0]
    for (let at = 0; at < points.length; at += 2) {
      const next = apply(matrix, points[at], points[at + 1])
      length += Math.hypot(next[0] - x, next[1] - y)
      ownLength += Math.hypot(points[at] - lastX, points[at + 1] - lastY)
      x = next[0]
      y = next[1]
      lastX = points[at]
      lastY = points[at + 1]
      top = Math.min(top, y)
      bottom = Math.max(bottom, y)
      box.left = Math.min(box.left, x)
      box.right = Math.max(box.right, x)
    }
    box.top = Math.min(box.top, top)
    box.bottom = Math.max(box.bottom, bottom)
    // Filling closes each part of a path with an edge, which is no longer than the part.
    if (kind === 'move') continue
    const ownDashes = ownLength * dashesPerUnit
    const edges = (1 + ownDashes) * (stroke ? 4 : 1)
    dashes += ownDashes
    edgeCount += edges
    // Only the part of an edge that is in the picture is walked. Each join and each dash adds the pen's width.
    outline += Math.min(length, 4 * side) + (1 + ownDashes) * penWidth
    spans.push({ first: bandOf(top - penWidth), last: bandOf(bottom + penWidth), edges })
  }
  if (!spans.length) return

  const reach = Math.max(-box.left, -box.top, box.right, box.bottom)
  const visibleWidth = clamp(box.right + penWidth, 0, picture.width) - clamp(box.left - penWidth, 0, picture.width)
  const visibleHeight = clamp(box.bottom + penWidth, 0, picture.height) - clamp(box.top - penWidth, 0, picture.height)
  const boxArea = visibleWidth * visibleHeight
  // A filled outline of a line is long for its box and covers little of it, but nothing cheap tells it from a blot.
  const covered = (fill ? boxArea : 0) + Math.min(boxArea, outline * penWidth)
  spend('path segments and dashes', dashes)
  spend('picture lengths of outline', reach <= MAX_REACH * side ? outline / side : Infinity)
  spend('coats of paint', covered / (picture.width * picture.height))
  if (edgeCount > FEW_EDGES) spend('pairs of edges that may cross', countPairs(spans))
}

/** The pairs of edges that share a band. */
function countPairs(spans: { first: number; last: number; edges: number }[]): number {
  const starting = new Float64Array(BANDS)
  const ending = new Float64Array(BANDS)
  for (const { first, last, edges } of spans) {
    starting[first] += edges
    ending[last] += edges
  }
  let [pairs, active] = [0, 0]
  for (let band = 0; band < BANDS; band++) {
    pairs += starting[band] * (active + starting[band] / 2)
    active += starting[band] - ending[band]
  }
  return pairs
}

/** Counts the work of drawing text, with each character taken as a square of its font size. */
export function chargeText({ matrix, chunks }: Text, picture: Size, spend: Spend): void {
  const side = Math.max(picture.width, picture.height)
  for (const { text, size, stroke } of chunks.flatMap(({ runs }) => runs)) {
    const glyphSide = (size + (stroke?.width ?? 0)) * stretchOf(matrix)
    spend('picture lengths of outline', (text.length * OUTLINE_PER_GLYPH * glyphSide) / side)
    spend('coats of paint', text.length * Math.min(1, glyphSide ** 2 / (picture.width * picture.height)) * 0.5)
  }
}
