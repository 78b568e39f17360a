import { resolve } from '../codec/decode.js'
import type { SignatureInput } from '../model/signature.js'
import { extentOf, type Bounds } from '../geometry/extent.js'

/** How much ink a signature has. A typed name or an image has only `bounds`; the rest is 0. */
export interface Measurement {
  /** The number of strokes. */
  readonly strokes: number
  /** The length of the centre line, in px. */
  readonly length: number
  /** The rectangle around the ink, its width included. */
  readonly bounds: Bounds
  /** From the first sample to the last in ms, or 0 when no time is stored. */
  readonly duration: number
}

/** Measures a signature or its value. */
export function measure(input: SignatureInput): Measurement {
  const signature = resolve(input)
  const strokes = signature.kind === 'drawn' ? signature.strokes : []
  let first = Infinity
  let last = -Infinity
  for (const { points } of strokes) {
    for (const { t } of points) {
      first = Math.min(first, t ?? first)
      last = Math.max(last, t ?? last)
    }
  }
  return { strokes: strokes.length, ...extentOf(signature), duration: Math.max(0, last - first) }
}
