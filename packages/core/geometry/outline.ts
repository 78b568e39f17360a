import type { Segment } from './curve.js'
import { between, distance, distanceToChord, mix, type Vector } from './vector.js'

/** Takes a path. A canvas context is one. */
export interface PathSink {
  moveTo(x: number, y: number): void
  lineTo(x: number, y: number): void
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void
  closePath(): void
}

export type LineCap = 'round' | 'butt' | 'square'

/** A part of the centre line gentle enough that each edge is one curve. */
interface Piece {
  curve: Segment
  /** Unit directions at the ends. */
  start: Vector
  end: Vector
  /** How much longer the left edge's handles are than the centre's, per px of radius. Unset when straight. */
  bends?: [number, number]
}

/** A curve this near its chord is drawn as the chord. */
const FLAT_PX = 0.1
/**
 * The same, as a share of the radius. Inside a turn that is tighter than the nib, every piece has to be straight, and
 * adds two edges as long as the radius. With a fixed tolerance, a wider pen would make both more and longer edges.
 */
const FLAT_SHARE = 0.02
/** A sharper bend in one piece would make its edges' curves inexact. */
const MAX_BEND = 0.6
/** The cosines of a turn that needs no joint, and of one that is too wide for one curve. */
const NO_TURN = 0.9998
const WIDE_TURN = -0.3
const MAX_HALVINGS = 8
/** A longer stroke is traced in parts, so that neither memory nor a rasteriser's list of edges grows with it. */
export const SEGMENTS_IN_PART = 160

function direction(from: Vector, to: Vector): Vector | undefined {
  const length = distance(from, to)
  return length > 1e-6 ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : undefined
}

const cross = (u: Vector, v: Vector): number => u.x * v.y - u.y * v.x
const dot = (u: Vector, v: Vector): number => u.x * v.x + u.y * v.y
const opposite = (u: Vector): Vector => ({ x: -u.x, y: -u.y })
/** 4/3 tan(angle / 2), which makes the edge of a circular arc circular too. */
const bend = (u: Vector, v: Vector): number => ((4 / 3) * cross(u, v)) / (1 + dot(u, v))

/** The point `left` px to the left of `at` and `ahead` px in front of it, facing along `u`. */
function beside(at: Vector, u: Vector, left: number, ahead = 0): Vector {
  return { x: at.x + u.y * left + u.x * ahead, y: at.y - u.x * left + u.y * ahead }
}

const lineTo = (sink: PathSink, to: Vector): void => sink.lineTo(to.x, to.y)
const curveTo = (sink: PathSink, b: Vector, c: Vector, d: Vector): void =>
  sink.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y)

/** Halves a curve until neither edge folds over itself, as a fold would leave a hole in the ink. */
function split(curve: Segment, pieces: Piece[], depth = 0): void {
  const { a, b, c, d, startRadius, endRadius } = curve
  const radius = Math.max(startRadius, endRadius)
  const start = direction(a, b)
  const middle = direction(b, c)
  const end = direction(c, d)
  if (start && middle && end) {
    const bends: Piece['bends'] = [bend(start, middle), bend(middle, end)]
    const first = Math.abs(bends[0])
    const second = Math.abs(bends[1])
    const gentle = first < MAX_BEND && second < MAX_BEND && dot(start, middle) > 0 && dot(middle, end) > 0
    if (
      gentle &&
      distance(a, b) > radius * first &&
      distance(c, d) > radius * second &&
      distance(b, c) > (radius * (first + second)) / 2
    ) {
      pieces.push({ curve, start, end, bends })
      return
    }
  }
  const bulge = Math.max(distanceToChord(b, a, d), distanceToChord(c, a, d))
  if (depth === MAX_HALVINGS || bulge < Math.max(FLAT_PX, radius * FLAT_SHARE)) {
    const along = direction(a, d)
    if (along) pieces.push({ curve, start: along, end: along })
    return
  }
  const ab = between(a, b, 0.5)
  const bc = between(b, c, 0.5)
  const cd = between(c, d, 0.5)
  const abc = between(ab, bc, 0.5)
  const bcd = between(bc, cd, 0.5)
  const centre = between(abc, bcd, 0.5)
  const halfway = (startRadius + endRadius) / 2
  split({ a, b: ab, c: abc, d: centre, startRadius, endRadius: halfway }, pieces, depth + 1)
  split({ a: centre, b: bcd, c: cd, d, startRadius: halfway, endRadius }, pieces, depth + 1)
}

function reversed({ curve, start, end, bends }: Piece): Piece {
  return {
    curve: {
      a: curve.d,
      b: curve.c,
      c: curve.b,
      d: curve.a,
      startRadius: curve.endRadius,
      endRadius: curve.startRadius,
    },
    start: opposite(end),
    end: opposite(start),
    bends: bends && [-bends[1], -bends[0]],
  }
}

/** The round outer edge of a turn from direction `u` to `v`, of up to half a circle. */
function arc(sink: PathSink, at: Vector, radius: number, u: Vector, v: Vector): void {
  const half = direction({ x: 0, y: 0 }, { x: u.x + v.x - u.y + v.y, y: u.y + v.y + u.x - v.x })!
  if (dot(u, v) < WIDE_TURN) {
    arc(sink, at, radius, u, half)
    arc(sink, at, radius, half, v)
    return
  }
  const handle = radius * bend(u, half)
  curveTo(sink, beside(at, u, radius, handle), beside(at, v, radius, -handle), beside(at, v, radius))
}

/** The left edge of the pieces, and the cap after the last. */
function edge(sink: PathSink, pieces: Piece[], cap: LineCap): void {
  let facing = pieces[0].start
  for (const { curve, start, end, bends } of pieces) {
    const { a, b, c, d, startRadius, endRadius } = curve
    if (dot(facing, start) < NO_TURN) {
      if (cross(facing, start) >= 0) arc(sink, a, startRadius, facing, start)
      else {
        // Going by the centre keeps the winding positive inside a corner.
        lineTo(sink, a)
        lineTo(sink, beside(a, start, startRadius))
      }
    }
    if (bends) {
      curveTo(
        sink,
        beside(b, start, mix(startRadius, endRadius, 1 / 3), startRadius * bends[0]),
        beside(c, end, mix(startRadius, endRadius, 2 / 3), -endRadius * bends[1]),
        beside(d, end, endRadius),
      )
    } else lineTo(sink, beside(d, end, endRadius))
    facing = end
  }
  const { d, endRadius } = pieces[pieces.length - 1].curve
  if (cap === 'round') arc(sink, d, endRadius, facing, opposite(facing))
  else {
    const ahead = cap === 'square' ? endRadius : 0
    lineTo(sink, beside(d, facing, endRadius, ahead))
    lineTo(sink, beside(d, facing, -endRadius, ahead))
    lineTo(sink, beside(d, facing, -endRadius))
  }
}

function tracePart(sink: PathSink, segments: readonly Segment[], startCap: LineCap, endCap: LineCap): void {
  const pieces: Piece[] = []
  for (const curve of segments) split(curve, pieces)
  const isDot = !pieces.length
  if (isDot) pieces.push({ curve: segments[0], start: { x: 1, y: 0 }, end: { x: 1, y: 0 } })
  // A dot with butt caps would have no area.
  const withArea = (cap: LineCap): LineCap => (isDot && cap === 'butt' ? 'round' : cap)
  const { curve, start } = pieces[0]
  const first = beside(curve.a, start, curve.startRadius)
  sink.moveTo(first.x, first.y)
  edge(sink, pieces, withArea(endCap))
  edge(sink, pieces.map(reversed).reverse(), withArea(startCap))
  sink.closePath()
}

/** Traces the ink around joined segments, to be filled by the non-zero rule. `afterPart` may fill each part alone. */
export function traceOutline(
  sink: PathSink,
  segments: readonly Segment[],
  cap: LineCap = 'round',
  afterPart?: () => void,
): void {
  for (let from = 0; from < segments.length; from += SEGMENTS_IN_PART) {
    const to = from + SEGMENTS_IN_PART
    tracePart(sink, segments.slice(from, to), from ? 'round' : cap, to < segments.length ? 'round' : cap)
    afterPart?.()
  }
}
