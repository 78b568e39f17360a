import { fail } from '../model/errors.js'
import { checkPoints, checkSides } from '../model/limits.js'
import { BLANK, freeze, hundredths, type DrawnSignature, type Sample } from '../model/signature.js'
import { checkSample } from '../model/validate.js'
import { finishStroke } from './finish.js'
import { resolvePen, type CaptureOptions, type Pen } from './pen.js'
import { penScaleFor, scalePen } from './proportion.js'
import { createPress } from './press.js'

/** What was drawn on a pad of `width` by `height` CSS px: a list of samples for each stroke. */
export interface Capture {
  readonly width: number
  readonly height: number
  readonly strokes: readonly (readonly Sample[])[]
}

/** How far outside the pad a sample may lie, in px. */
export const SAMPLE_REACH = 1e9

/** Turns samples into a signature, exactly as the pad does. What lies outside the pad is not ink. */
export function createSignature(capture: Capture, options: CaptureOptions = {}): DrawnSignature {
  return drawCapture(capture, scalePen(resolvePen(options), penScaleFor(capture)))
}

/** `createSignature`, with a pen that is ready. */
export function drawCapture({ width, height, strokes }: Capture, pen: Pen): DrawnSignature {
  checkSides(width, height)
  if (!Array.isArray(strokes) || !strokes.every(Array.isArray))
    fail('invalid', 'strokes must be an array of arrays of samples.')
  checkPoints(strokes.reduce((sum, samples) => sum + samples.length, 0))
  const press = createPress({ left: 0, top: 0, right: width, bottom: height }, pen)
  for (const samples of strokes) {
    for (const sample of samples) {
      checkSample(sample, SAMPLE_REACH)
      press.add(sample)
    }
    press.lift()
  }
  if (!press.runs.length) return BLANK
  // Crossing the pad's edge adds samples.
  checkPoints(press.count())
  return freeze({
    kind: 'drawn',
    width: hundredths(width),
    height: hundredths(height),
    strokes: press.runs.map((run) => finishStroke(run, pen)),
  })
}
