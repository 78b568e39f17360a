import type { Signature } from '../model/signature.js'
import { pointOn, segmentsOf, stepsAlong, type CurveOptions } from './curve.js'
import type { LineCap } from './outline.js'
import { distance, mix } from './vector.js'

/** A rectangle in the signature's own px. */
export interface Bounds {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** A typed name is set at this size, centred on a baseline at `TEXT_BASELINE`. */
export const TEXT_SIZE = 48
export const TEXT_BASELINE = 60

/** A generous guess in em, since measuring would give another box on each machine. */
function advance(character: string): number {
  if (/\p{Mn}|\p{Cf}/u.test(character)) return 0
  if (/[ '.,fijlrt-]/.test(character)) return 0.42
  if (/[mwMW@%]/.test(character)) return 1.1
  if (character < '\u0250') return /\p{Ll}/u.test(character) ? 0.64 : 0.85
  return character < '\u0900' ? 0.85 : character > '\ud7ff' ? 1.4 : 1.15
}

/** The size of the sheet that a signature is on. */
export function sizeOf(signature: Signature): { width: number; height: number } {
  if (signature.kind !== 'typed') return signature
  return { width: Math.ceil(TEXT_SIZE * [...signature.text].reduce((sum, c) => sum + advance(c), 0.6)), height: 88 }
}

/** The rectangle around the ink, its width included, and the length of the centre line. */
export function extentOf(
  signature: Signature,
  options: CurveOptions & { lineCap?: LineCap } = {},
): { bounds: Bounds; length: number } {
  if (signature.kind !== 'drawn') {
    const { width, height } = sizeOf(signature)
    return { bounds: { x: 0, y: 0, width, height }, length: 0 }
  }
  const corner = options.lineCap === 'square' ? Math.SQRT2 : 1
  let [left, top, right, bottom, length] = [Infinity, Infinity, -Infinity, -Infinity, 0]
  for (const stroke of signature.strokes) {
    for (const curve of segmentsOf(stroke, options)) {
      const steps = stepsAlong(curve)
      let last = curve.a
      for (let step = 0; step <= steps; step++) {
        const at = pointOn(curve, step / steps)
        const radius = mix(curve.startRadius, curve.endRadius, step / steps) * corner
        left = Math.min(left, at.x - radius)
        top = Math.min(top, at.y - radius)
        right = Math.max(right, at.x + radius)
        bottom = Math.max(bottom, at.y + radius)
        length += distance(last, at)
        last = at
      }
    }
  }
  if (left > right) left = top = right = bottom = 0
  return { bounds: { x: left, y: top, width: right - left, height: bottom - top }, length }
}
