import { SAMPLE_REACH } from '../ink/create-signature.js'
import { finishStroke } from '../ink/finish.js'
import type { Pen } from '../ink/pen.js'
import { createTrace } from '../ink/trace.js'
import { checkPoints, MAX_SIDE } from '../model/limits.js'
import { freeze, isBlank, type DrawnSignature, type Sample, type Signature, type Stroke } from '../model/signature.js'
import { checkSample } from '../model/validate.js'
import type { Picture } from '../render/paint.js'
import { fitScale } from '../surface/scene.js'
import { createWetInk, type WetInk } from '../surface/wet-ink.js'

/** One press of the pen, from canvas px to finished strokes. */
export interface Gesture {
  readonly sheet: Picture
  readonly wet: WetInk
  /** Throws when the signature is full; what was added until then stays. */
  add(sample: Sample, box: Picture): void
  /** The strokes that were drawn, and `base` with them added. */
  finish(base: Signature): { strokes: Stroke[]; signature: DrawnSignature }
}

/** The time between a signature's stored strokes and one that is added after it was reopened. */
const REOPENED_PAUSE_MS = 500

const strokesOf = (signature: Signature): readonly Stroke[] => (signature.kind === 'drawn' ? signature.strokes : [])

/** The size that a pad's ink coordinates belong to: the signature's, or the pad's own until it has ink. */
export function sheetOf(signature: Signature, box: Picture): Picture {
  if (signature.kind === 'drawn' && !isBlank(signature)) return signature
  // Whole px, so that a value does not depend on fractions of layout.
  return { width: Math.min(Math.round(box.width), MAX_SIDE), height: Math.min(Math.round(box.height), MAX_SIDE) }
}

/** What is added to a pointer's times so that the signature's start from 0. It lasts from stroke to stroke. */
export interface Clock {
  offset?: number
}

export function startGesture(base: Signature, box: Picture, chosen: Pen, clock: Clock, fixedSheet: boolean): Gesture {
  const sheet = sheetOf(base, box)
  const dry = strokesOf(base)
  let scale = fitScale(box, sheet)
  // A pad of another shape has room beside the sheet, and ink there makes the sheet grow.
  const room = (side: 'width' | 'height'): number =>
    fixedSheet ? sheet[side] : Math.max(sheet[side], Math.min(MAX_SIDE, Math.floor(Math.round(box[side]) / scale)))
  const area = { width: room('width'), height: room('height') }
  // The tolerance holds on screen too, where the sheet is enlarged.
  const pen = { ...chosen, tolerance: Math.max(0.02, chosen.tolerance / Math.max(1, scale)) }
  const trace = createTrace(area.width, area.height, pen)
  const wet = createWetInk(dry, trace.runs, area, pen.penColor, Math.min(0.5, pen.tolerance))
  const lastTime = dry[dry.length - 1]?.points.at(-1)?.t
  if (lastTime === undefined) clock.offset = undefined
  const stored = dry.reduce((sum, { points }) => sum + points.length, 0)

  return {
    sheet,
    wet,
    add(sample, now) {
      checkSample(sample, SAMPLE_REACH)
      checkPoints(stored + trace.count() + 1)
      // A resize moves the sheet under the pen, which must not draw a line.
      if (scale !== (scale = fitScale(now, sheet))) trace.lift()
      const { x, y, t, pressure } = sample
      if (t !== undefined) clock.offset ??= (lastTime === undefined ? 0 : lastTime + REOPENED_PAUSE_MS) - t
      trace.add({ x: x / scale, y: y / scale, t: t === undefined ? t : t + clock.offset!, pressure })
    },
    finish(current) {
      trace.lift()
      let { width, height } = sheetOf(current, sheet)
      for (const { x, y } of trace.runs.flat()) {
        if (x > width) width = Math.ceil(x)
        if (y > height) height = Math.ceil(y)
      }
      const strokes = trace.runs.map((run) => finishStroke(run, pen))
      return {
        strokes,
        signature: freeze({ kind: 'drawn', width, height, strokes: [...strokesOf(current), ...strokes] }),
      }
    },
  }
}
