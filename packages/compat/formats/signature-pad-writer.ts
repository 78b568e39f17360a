import type { SignatureInput, Stroke } from 'paraph/core'
import { distance, hundredths } from 'paraph/core/internal'
import { closePoints, drawingFor, inSequence } from './drawing.js'
import { speedsOf } from './signature-pad-reader.js'

/** A stroke as signature_pad 4 and 5 take it in `fromData`. Widths are radii. */
export interface SignaturePadGroup {
  penColor: string
  dotSize: number
  minWidth: number
  maxWidth: number
  velocityFilterWeight: number
  compositeOperation: 'source-over'
  points: { x: number; y: number; time: number; pressure: number }[]
}

const isTimed = (stroke: Stroke): boolean => stroke.points[0].t !== undefined

/** signature_pad takes width from speed, so a stroke with no times gets those that give its widths. */
function timedPoints(stroke: Stroke): ReturnType<typeof closePoints> {
  const points = closePoints(stroke)
  if (isTimed(stroke)) return points
  const top = 1.5 * points.reduce((most, { width }) => Math.max(most, width), 0)
  let t = 0
  // It never draws up to a stroke's last point, so that one is doubled.
  return (points.length > 2 ? [...points, points[points.length - 1]] : points).map((point, index, all) => ({
    ...point,
    t: (t += distance(all[index - 1] ?? point, point) / (top / point.width - 1)),
  }))
}

/** Writes a drawn signature as signature_pad's data. Times count from 1, since it takes 0 for "now". */
export function toSignaturePadData(input: SignatureInput): SignaturePadGroup[] {
  const { strokes } = drawingFor("signature_pad's data", input)
  return inSequence(strokes, timedPoints).map((points, index) => {
    const velocityFilterWeight = isTimed(strokes[index]) ? 0.7 : 1
    const tops = speedsOf(points, velocityFilterWeight).map((speed, at) => (points[at].width * (speed + 1)) / 2)
    return {
      penColor: strokes[index].color ?? 'black',
      dotSize: points[0].width / 2,
      minWidth: points.reduce((least, { width }) => Math.min(least, width / 2), Infinity),
      maxWidth: hundredths(tops.sort((a, b) => a - b)[tops.length >> 1]),
      velocityFilterWeight,
      compositeOperation: 'source-over',
      points: points.map(({ x, y, t, pressure = 0.5 }) => ({
        x: hundredths(x),
        y: hundredths(y),
        time: hundredths(t + 1),
        pressure,
      })),
    }
  })
}
