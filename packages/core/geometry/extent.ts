import { isBlank, type Signature } from '../model/signature.js'
import { outlinesOf, walkContours } from './contours.js'
import { pointOn, segmentsOf, stepsAlong, type CurveOptions } from './curve.js'
import type { LineCap } from './outline.js'
import { distance, emptyRectangle, include, mix, type Rectangle } from './vector.js'

/** A rectangle in the signature's own px. */
export interface Bounds {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** A typed name is set at this size, centred on a baseline at `TEXT_BASELINE`. */
export const TEXT_SIZE = 48
export const TEXT_BASELINE = 80
// Script faces reach far past their letters' own boxes.
const TEXT_HEIGHT = 128
const TEXT_MARGINS_EM = 2

/** A generous guess in em, since measuring would give another box on each machine. docs/internals/format.md has the table. */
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
  if (signature.outlines) return signature.outlines
  const ems = [...signature.text].reduce((sum, character) => sum + advance(character), TEXT_MARGINS_EM)
  return { width: Math.ceil(TEXT_SIZE * ems), height: TEXT_HEIGHT }
}

/** A contour may bulge this far between the places where it is measured. */
const OUTLINE_SLACK_PX = 0.5

function boundsOf({ left, top, right, bottom }: Rectangle): Bounds {
  return { x: left, y: top, width: right - left, height: bottom - top }
}

/** The rectangle around the ink, its width included, and the length of the centre line. */
export function extentOf(
  signature: Signature,
  options: CurveOptions & { lineCap?: LineCap } = {},
): { bounds: Bounds; length: number } {
  const outlines = outlinesOf(signature)
  if (outlines) {
    const box = emptyRectangle()
    walkContours(outlines, (_, { x, y }) => include(box, x, y, OUTLINE_SLACK_PX))
    return { bounds: boundsOf(box), length: 0 }
  }
  if (signature.kind !== 'drawn') {
    const { width, height } = sizeOf(signature)
    return { bounds: { x: 0, y: 0, width, height }, length: 0 }
  }
  const corner = options.lineCap === 'square' ? Math.SQRT2 : 1
  if (isBlank(signature)) return { bounds: { x: 0, y: 0, width: 0, height: 0 }, length: 0 }
  const box = emptyRectangle()
  let length = 0
  for (const stroke of signature.strokes) {
    for (const curve of segmentsOf(stroke, options)) {
      const steps = stepsAlong(curve)
      let last = curve.a
      for (let step = 0; step <= steps; step++) {
        const at = pointOn(curve, step / steps)
        const radius = mix(curve.startRadius, curve.endRadius, step / steps) * corner
        include(box, at.x, at.y, radius)
        length += distance(last, at)
        last = at
      }
    }
  }
  return { bounds: boundsOf(box), length }
}
