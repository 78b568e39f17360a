import type { DrawnSignature, Point, SignatureInput, Stroke } from 'paraph/core'
import {
  BLANK,
  checkSides,
  crossing,
  fail,
  freeze,
  hundredths,
  mix,
  pace,
  resolve,
  validate,
} from 'paraph/core/internal'

/** The parts of a line that lie on a canvas, which are all that its signer saw. */
function clip(points: readonly Point[], width: number, height: number): Point[][] {
  const runs: Point[][] = []
  let open = false
  points.forEach((to, index) => {
    const from = points[index - 1] ?? to
    const [enter, leave] = crossing(from, to, width, height)
    const at = (share: number): Point => ({
      ...to,
      x: mix(from.x, to.x, share),
      y: mix(from.y, to.y, share),
      t: to.t && mix(from.t!, to.t, share),
    })
    if (enter <= leave) {
      if (!open) runs.push(index && enter < 1 ? [at(enter)] : [])
      if (leave > 0 || !open) runs[runs.length - 1].push(leave < 1 ? at(leave) : to)
    }
    open = enter <= leave && leave === 1
  })
  return runs
}

/**
 * Makes a signature of strokes from another library, with every point kept to 0.01 px and 1 ms.
 * A side that is not known is made to hold the ink.
 */
export function toDrawing(strokes: readonly Stroke[], size: { width?: number; height?: number }): DrawnSignature {
  const all = strokes.flatMap((stroke) =>
    stroke.points.map((point) => ({ ...point, width: point.width ?? stroke.width! })),
  )
  if (!all.length) return BLANK
  const reach = (axis: 'x' | 'y'): number =>
    Math.ceil(all.reduce((most, point) => Math.max(most, point[axis] + point.width), 1))
  const { width = reach('x'), height = reach('y') } = size
  checkSides(width, height)
  const round = ({ x, y, width, t, pressure }: Point): Point => ({
    x: hundredths(x),
    y: hundredths(y),
    ...(width !== undefined && { width: hundredths(width) }),
    ...(t !== undefined && { t: Math.round(t - all[0].t!) + 0 }),
    ...(pressure !== undefined && { pressure: Math.round(pressure * 1000) / 1000 + 0 }),
  })
  const kept = strokes.flatMap((stroke) =>
    clip(stroke.points, width, height).map((run) => ({ ...stroke, points: run.map(round) })),
  )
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
    const shift = stroke.points[0].t === undefined && end !== undefined ? end + 150 : 0
    return pointsOf(stroke).map((point) => ({ ...point, t: (end = point.t + shift) }))
  })
}
