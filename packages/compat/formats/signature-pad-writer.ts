import type { SignatureInput, Stroke } from 'paraph/core'
import { distance } from 'paraph/core/ink/internal'
import { hundredths } from 'paraph/core/internal'
import { closePoints, drawingFor, inSequence } from './drawing.js'
import { MIN_CURVE_POINTS, MOUSE_PRESSURE, speedsOf, VELOCITY_FILTER_WEIGHT } from './signature-pad-reader.js'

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

/** The width of a pen at rest, as a multiple of the widest ink. Above 1, so that every point has some speed. */
const RESTING_WIDTH = 1.5

const isTimed = (stroke: Stroke): boolean => stroke.points[0].t !== undefined

/** signature_pad takes width from speed, so a stroke with no times gets those that give its widths. */
function timedPoints(stroke: Stroke): ReturnType<typeof closePoints> {
  const points = closePoints(stroke)
  if (isTimed(stroke)) return points
  const restingWidth = RESTING_WIDTH * points.reduce((most, { width }) => Math.max(most, width), 0)
  // It never draws up to a stroke's last point, so that one is doubled.
  const drawn = points.length < MIN_CURVE_POINTS ? points : [...points, points[points.length - 1]]
  let t = 0
  return drawn.map((point, index) => {
    const speed = restingWidth / point.width - 1
    t += distance(drawn[index - 1] ?? point, point) / speed
    return { ...point, t }
  })
}

function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)]
}

/** Writes a drawn signature as signature_pad's data. Times count from 1, since it takes 0 for "now". */
export function toSignaturePadData(input: SignatureInput): SignaturePadGroup[] {
  const { strokes } = drawingFor("signature_pad's data", input)
  return inSequence(strokes, timedPoints).map((points, index) => {
    const velocityFilterWeight = isTimed(strokes[index]) ? VELOCITY_FILTER_WEIGHT : 1
    const restingRadii = speedsOf(points, velocityFilterWeight).map((speed, at) => (points[at].width * (speed + 1)) / 2)
    return {
      penColor: strokes[index].color ?? 'black',
      dotSize: points[0].width / 2,
      minWidth: points.reduce((least, { width }) => Math.min(least, width / 2), Infinity),
      maxWidth: hundredths(median(restingRadii)),
      velocityFilterWeight,
      compositeOperation: 'source-over',
      points: points.map(({ x, y, t, pressure = MOUSE_PRESSURE }) => ({
        x: hundredths(x),
        y: hundredths(y),
        time: hundredths(t + 1),
        pressure,
      })),
    }
  })
}
