import type { Stroke } from 'paraph/core'
import { between, clamp, distance, distanceToChord } from 'paraph/core/ink/internal'
import { checkPoints, hundredths } from 'paraph/core/internal'

// Each library joins its points in its own way, and Paraph has one curve. So that the ink stays where the signer saw
// it, every stored point is kept, and more are added where the two would part.

export interface Vector {
  readonly x: number
  readonly y: number
}

/** A point of a line. With `controls` a cubic Bézier leads to it, and without them a straight line. */
export interface Vertex extends Vector {
  readonly controls?: readonly [Vector, Vector]
}

/** A stroke of one width, as its library draws it. */
export interface PenStroke {
  readonly vertices: readonly Vertex[]
  readonly width: number
  readonly color: string | undefined
}

/** How far a control point may lie off its chord. The curve itself strays three quarters as far at most. */
const TOLERANCE_PX = 0.4
const MAX_STEPS = 16
/** Paraph's control points are at most this share of a segment's length, times the sine of the turn, off its chord. */
const CONTROL_SHARE = 1 / 6

function pointOnCurve(from: Vector, [first, second]: readonly [Vector, Vector], to: Vector, share: number): Vector {
  const middle = between(first, second, share)
  const before = between(between(from, first, share), middle, share)
  const after = between(middle, between(second, to, share), share)
  return between(before, after, share)
}

/** The points after `from`, up to `to`, whose straight lines stay close to the curve. */
function flatten(from: Vector, { controls, x, y }: Vertex): Vector[] {
  const to = { x, y }
  if (!controls) return [to]
  const bend = Math.max(...controls.map((control) => distanceToChord(control, from, to)))
  const steps = clamp(Math.ceil(Math.sqrt(bend / TOLERANCE_PX)), 1, MAX_STEPS)
  const inner = Array.from({ length: steps - 1 }, (_, step) => pointOnCurve(from, controls, to, (step + 1) / steps))
  return [...inner, to]
}

/** Whether Paraph's curve would visibly round off the turn at a point. */
function isCorner(before: Vector, at: Vector, after: Vector): boolean {
  const behind = distance(before, at)
  const ahead = distance(at, after)
  if (!behind || !ahead) return false
  const cross = (at.x - before.x) * (after.y - at.y) - (at.y - before.y) * (after.x - at.x)
  const sine = Math.abs(cross) / (behind * ahead)
  return Math.max(behind, ahead) * sine * CONTROL_SHARE > TOLERANCE_PX
}

/** Paraph's curve runs straight into and out of a point that is given twice. */
function doubleCorners(points: readonly Vector[]): Vector[] {
  return points.flatMap((point, index) =>
    isCorner(points[index - 1] ?? point, point, points[index + 1] ?? point) ? [point, point] : [point],
  )
}

/** Strokes that Paraph draws as the other library drew these. */
export function trace(strokes: readonly PenStroke[]): Stroke[] {
  let count = 0
  return strokes.map(({ vertices, width, color }) => {
    const line = vertices.flatMap((vertex, index) => {
      const steps = flatten(vertices[index - 1] ?? vertex, vertex)
      count += steps.length
      checkPoints(count)
      return steps
    })
    return { points: doubleCorners(line), width: hundredths(width), ...(color !== undefined && { color }) }
  })
}

/** The place `length` px from `origin`, in the direction that leads from `from` to `to`. */
export function along(origin: Vector, from: Vector, to: Vector, length: number): Vector {
  const scale = length / (distance(from, to) || 1)
  return { x: origin.x + (to.x - from.x) * scale, y: origin.y + (to.y - from.y) * scale }
}
