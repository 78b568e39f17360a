import type { DrawnSignature, Point, SignatureInput, Stroke } from 'paraph/core'
import { resolve } from 'paraph/core/codec/internal'
import { crossing, mix } from 'paraph/core/ink/internal'
import { BLANK, checkSides, fail, freeze, hundredths, pace, validate } from 'paraph/core/internal'

/** The size of a canvas, as far as it is known. */
export interface CanvasSize {
  width?: number | undefined
  height?: number | undefined
}

/** The pause that is put between strokes that have no times. */
const PEN_UP_MS = 150

function pointBetween(from: Point, to: Point, share: number): Point {
  return { ...to, x: mix(from.x, to.x, share), y: mix(from.y, to.y, share), t: to.t && mix(from.t!, to.t, share) }
}

/** The parts of a line that lie on a canvas, which are all that its signer saw. */
function clip(points: readonly Point[], width: number, height: number): Point[][] {
  const runs: Point[][] = []
  let wasInside = false
  for (const [index, to] of points.entries()) {
    const from = points[index - 1] ?? to
    const [enter, leave] = crossing(from, to, width, height)
    const touchesCanvas = enter <= leave
    if (touchesCanvas && !wasInside) runs.push(index && enter < 1 ? [pointBetween(from, to, enter)] : [])
    if (touchesCanvas && (leave > 0 || !wasInside)) {
      runs[runs.length - 1].push(leave < 1 ? pointBetween(from, to, leave) : to)
    }
    wasInside = touchesCanvas && leave === 1
  }
  return runs
}

/** How far from the origin the ink goes along one axis. */
function reachOf(strokes: readonly Stroke[], axis: 'x' | 'y'): number {
  let reach = 1
  for (const stroke of strokes) {
    for (const point of stroke.points) reach = Math.max(reach, point[axis] + (point.width ?? stroke.width!))
  }
  return Math.ceil(reach)
}

/** Adding 0 turns -0 into 0, as the codec would. */
function roundPoint({ x, y, width, t, pressure }: Point, startTime: number): Point {
  return {
    x: hundredths(x),
    y: hundredths(y),
    ...(width !== undefined && { width: hundredths(width) }),
    ...(t !== undefined && { t: Math.round(t - startTime) + 0 }),
    ...(pressure !== undefined && { pressure: Math.round(pressure * 1000) / 1000 + 0 }),
  }
}

/**
 * Makes a signature of strokes from another library, with every point kept to 0.01 px and 1 ms.
 * A side that is not known is made to hold the ink. `isCropped` says that the size is of a box drawn around the ink
 * afterwards, so the signer did see what pokes out of it.
 */
export function toDrawing(strokes: readonly Stroke[], size: CanvasSize, { isCropped = false } = {}): DrawnSignature {
  const inked = strokes.filter((stroke) => stroke.points.length)
  if (!inked.length) return BLANK
  const { width = reachOf(inked, 'x'), height = reachOf(inked, 'y') } = size
  checkSides(width, height)
  const startTime = inked[0].points[0].t ?? 0
  const kept = inked.flatMap((stroke) => {
    const runs = isCropped ? [stroke.points] : clip(stroke.points, width, height)
    return runs.map((run) => ({ ...stroke, points: run.map((point) => roundPoint(point, startTime)) }))
  })
  if (!kept.length) fail('invalid', `All of the ink lies outside a canvas of ${width} by ${height} px.`)
  return freeze(validate({ kind: 'drawn', width: hundredths(width), height: hundredths(height), strokes: kept }))
}

/** The drawn signature that an exporter is given. */
export function drawingFor(format: string, input: SignatureInput): DrawnSignature {
  const signature = resolve(input)
  return signature.kind === 'drawn'
    ? signature
    : fail('unsupported', `${format} holds only strokes, not the '${signature.kind}' kind.`)
}

/** Points close enough to stand for a stroke's curve, each with a width. */
export function closePoints(stroke: Stroke): (Point & { width: number; t: number })[] {
  const points = stroke.points[0].t === undefined ? pace(stroke) : stroke.points
  return points.map((point) => ({ ...point, t: point.t!, width: point.width ?? stroke.width! }))
}

/** Lays strokes end to end in time, where they have no times of their own. */
export function inSequence<T extends { t: number }>(
  strokes: readonly Stroke[],
  pointsOf: (stroke: Stroke) => T[],
): T[][] {
  let end: number | undefined
  return strokes.map((stroke) => {
    const shift = stroke.points[0].t === undefined && end !== undefined ? end + PEN_UP_MS : 0
    const points = pointsOf(stroke).map((point) => ({ ...point, t: point.t + shift }))
    end = points[points.length - 1].t
    return points
  })
}
