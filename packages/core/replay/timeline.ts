import { pointOn, segmentAt } from '../geometry/curve.js'
import { between, distance, mix } from '../geometry/vector.js'
import type { Point, Signature, Stroke } from '../model/signature.js'

/** A signature laid out in time. */
export interface Timeline {
  /** In ms. */
  duration: number
  /** The ink that is down at a time. */
  frameAt(time: number): Signature
}

const PEN_UP_MS = 140
const STEP_PX = 3
const MAX_STEPS = 32
/** Knots crowd where a hand slows to turn, so time by the root of their distance looks natural. */
const MS_PER_ROOT_PX = 9

/** Close points along a stroke that has no times, at a natural pace. */
export function pace(stroke: Stroke): Point[] {
  let t = 0
  return stroke.points.flatMap((_, index) => {
    const curve = segmentAt(stroke, index)
    const length = distance(curve.a, curve.d)
    const steps = Math.min(MAX_STEPS, Math.ceil(length / STEP_PX) || 1)
    const start = t
    t += MS_PER_ROOT_PX * Math.sqrt(length)
    return Array.from({ length: steps }, (_, step) => ({
      ...pointOn(curve, step / steps),
      width: 2 * mix(curve.startRadius, curve.endRadius, step / steps),
      t: mix(start, t, step / steps),
    }))
  })
}

export function createTimeline(signature: Signature): Timeline {
  if (signature.kind !== 'drawn') return { duration: 0, frameAt: () => signature }
  let now = 0
  let offset: number | undefined
  const tracks = signature.strokes.map((stroke, index) => {
    const isTimed = stroke.points[0].t !== undefined
    const points = isTimed ? stroke.points : pace(stroke)
    const pause = index ? PEN_UP_MS : 0
    // Strokes with real times keep the real pauses between them.
    const shift = isTimed && offset !== undefined ? offset : now + pause - points[0].t!
    offset = isTimed ? shift : undefined
    const times = points.map(({ t = 0 }) => {
      // A tablet's clock can step back, but ink cannot.
      now = Math.max(now, t + shift)
      return now
    })
    return { stroke, points, times }
  })

  return {
    duration: now,
    frameAt(time) {
      if (time >= now) return signature
      const begun = tracks.filter(({ times }) => time > times[0])
      const strokes = begun.map(({ stroke, points, times }): Stroke => {
        const next = times.findIndex((at) => at > time)
        if (next < 0) return stroke
        const from = points[next - 1]
        const to = points[next]
        const tip = { ...from, ...between(from, to, (time - times[next - 1]) / (times[next] - times[next - 1])) }
        return { ...stroke, points: [...points.slice(0, next), tip], sampled: true }
      })
      return { ...signature, strokes }
    },
  }
}
