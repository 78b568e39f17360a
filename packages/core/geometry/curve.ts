import type { Point, Stroke } from '../model/signature.js'
import { between, clamp, distance, hypot, type Vector } from './vector.js'

/** A cubic Bézier from `a` to `d`, with the ink's half-width at each end. */
export interface Segment {
  readonly a: Vector
  readonly b: Vector
  readonly c: Vector
  readonly d: Vector
  readonly startRadius: number
  readonly endRadius: number
}

/** Render options that change the shape of the ink. */
export interface CurveOptions {
  /** One width for all the ink, in the signature's px. */
  strokeWidth?: number | undefined
  /** `false` joins the points with straight lines. Default true. */
  spline?: boolean | undefined
  /** From 0 (straight) to 1. The default, 0.5, is the curve that was captured. */
  splineTension?: number | undefined
}

type StrokeStyle = Pick<Stroke, 'width' | 'sampled'>

/** The centripetal Catmull-Rom control point beside `at`, on the way to `to`. */
function control(before: Vector | undefined, at: Vector, to: Vector, sampled: boolean | undefined): Vector | undefined {
  if (!before) return
  const { x, y } = at
  let inX = x - before.x
  let inY = y - before.y
  let outX = to.x - x
  let outY = to.y - y
  const behind = hypot(inX, inY)
  const ahead = hypot(outX, outY)
  if (!behind || !ahead) return
  inX /= behind
  inY /= behind
  outX /= ahead
  outY /= ahead
  // "Drawing" in docs/internals/format.md.
  let reach = ahead / (3 + 3 * Math.sqrt(ahead / behind))
  if (sampled) {
    // Far-apart samples say little about the path between them: bulge by 3 px at most, and less at a corner.
    const allowed = 1 + 3 * Math.max(0, inX * outX + inY * outY)
    reach = Math.min(reach, allowed / Math.abs(inX * outY - inY * outX))
  }
  return { x: x + (inX + outX) * reach, y: y + (inY + outY) * reach }
}

/** The curve from `a` to `d`, shaped by the points before and after them. */
export function segment(
  before: Vector | undefined,
  a: Point,
  d: Point,
  after: Vector | undefined,
  style: StrokeStyle,
): Segment {
  const b = control(before, a, d, style.sampled)
  const c = control(after, d, a, style.sampled)
  return {
    a,
    b: b ?? (c ? between(a, c, 0.5) : between(a, d, 1 / 3)),
    c: c ?? (b ? between(d, b, 0.5) : between(d, a, 1 / 3)),
    d,
    startRadius: (a.width ?? style.width ?? 0) / 2,
    endRadius: (d.width ?? style.width ?? 0) / 2,
  }
}

/** The segment that starts at a stroke's point. At the last point it has no length. */
export function segmentAt(stroke: Stroke, index: number): Segment {
  const { points } = stroke
  return segment(points[index - 1], points[index], points[index + 1] ?? points[index], points[index + 2], stroke)
}

/** How many segments join this many points. A dot is one segment with no length. */
export function segmentCount(points: number): number {
  return points === 1 ? 1 : Math.max(0, points - 1)
}

/** A stroke's centre line. */
export function segmentsOf(stroke: Stroke, { strokeWidth, spline, splineTension = 0.5 }: CurveOptions = {}): Segment[] {
  const pull = spline === false ? 0 : splineTension * 2
  return Array.from({ length: segmentCount(stroke.points.length) }, (_, index) => {
    let curve = segmentAt(stroke, index)
    if (pull !== 1) curve = { ...curve, b: between(curve.a, curve.b, pull), c: between(curve.d, curve.c, pull) }
    return strokeWidth ? { ...curve, startRadius: strokeWidth / 2, endRadius: strokeWidth / 2 } : curve
  })
}

/** How many straight steps follow a segment closely enough to measure it. */
export function stepsAlong({ a, d }: Segment): number {
  return Math.ceil(clamp(2 * Math.sqrt(distance(a, d)), 1, 64))
}

export function pointOn({ a, b, c, d }: Segment, t: number): Vector {
  const s = 1 - t
  return {
    x: s * s * (s * a.x + 3 * t * b.x) + t * t * (3 * s * c.x + t * d.x),
    y: s * s * (s * a.y + 3 * t * b.y) + t * t * (3 * s * c.y + t * d.y),
  }
}
