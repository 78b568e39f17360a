import { SAMPLE_REACH } from '../ink/create-signature.js'
import { finishStroke } from '../ink/finish.js'
import { MIN_TOLERANCE_PX, type Pen } from '../ink/pen.js'
import { penScaleFor, scalePen } from '../ink/proportion.js'
import { createPress } from '../ink/press.js'
import { checkPoints, MAX_SIDE } from '../model/limits.js'
import {
  countPoints,
  freeze,
  isBlank,
  type DrawnSignature,
  type Sample,
  type Signature,
  type Stroke,
} from '../model/signature.js'
import { checkSample } from '../model/validate.js'
import type { Picture } from '../render/paint.js'
import type { Viewport } from '../surface/viewport.js'
import { createWetInk, type WetInk } from '../surface/wet-ink.js'

/** One press of the pen, from canvas px to finished strokes. */
export interface Gesture {
  /** The signature that it adds to. */
  base: Signature
  readonly sheet: Picture
  readonly wet: WetInk
  /** Throws when the signature is full; what was added until then stays. */
  add(sample: Sample, viewport: Viewport): void
  /** The pen has lifted. */
  lift(): void
  result(): GestureResult
}

/** The strokes that were drawn so far, and the gesture's `base` with them added. */
export interface GestureResult {
  strokes: Stroke[]
  signature: DrawnSignature
}

/** What a gesture starts from. */
export interface GestureStart {
  base: Signature
  /** The canvas's size, and what it shows. */
  box: Picture
  viewport: Viewport
  pen: Pen
  clock: Clock
  /** Keeps ink on the sheet, even where the canvas has room beside it. */
  fixedSheet: boolean
}

/** What is added to a pointer's times so that the signature's start from 0. It lasts from stroke to stroke. */
export interface Clock {
  offset?: number
}

/** The time between a signature's stored strokes and one that is added after it was reopened. */
const REOPENED_PAUSE_MS = 500

/** The scale of the pen that drew a stroke. A sheet can grow, and the pen must not grow with it halfway through a name. */
const penScales = new WeakMap<Stroke, number>()

const strokesOf = (signature: Signature): readonly Stroke[] => (signature.kind === 'drawn' ? signature.strokes : [])

/** The size that a pad's ink coordinates belong to: the signature's, or the pad's own until it has ink. */
export function sheetOf(signature: Signature, box: Picture): Picture {
  if (signature.kind === 'drawn' && !isBlank(signature)) return signature
  // Whole px, so that a value does not depend on fractions of layout.
  return { width: Math.min(Math.round(box.width), MAX_SIDE), height: Math.min(Math.round(box.height), MAX_SIDE) }
}

/** Where ink ends along one axis. A pad of another shape has room beside the sheet, which then grows. */
function inkLimit(sheetSide: number, lastInView: number): number {
  if (lastInView < sheetSide - 1) return lastInView
  return Math.max(sheetSide, Math.min(MAX_SIDE, Math.floor(lastInView)))
}

export function startGesture({ base, box, viewport, pen: chosen, clock, fixedSheet }: GestureStart): Gesture {
  const sheet = sheetOf(base, box)
  const dry = strokesOf(base)
  const { x: left, y: top, scale } = viewport
  const right = fixedSheet ? sheet.width : inkLimit(sheet.width, left + Math.round(box.width) / scale)
  const bottom = fixedSheet ? sheet.height : inkLimit(sheet.height, top + Math.round(box.height) / scale)
  const penScale = penScales.get(dry[dry.length - 1]) ?? penScaleFor(sheet)
  // The tolerance and the smoothing hold on screen too, where the sheet is enlarged.
  const pen = {
    ...scalePen(chosen, penScale),
    tolerance: Math.max(MIN_TOLERANCE_PX, chosen.tolerance / Math.max(1, scale)),
    smoothing: chosen.smoothing / Math.max(1, scale),
  }
  const press = createPress({ left, top, right, bottom }, pen, scale)
  const wet = createWetInk(dry, press.runs, { width: right, height: bottom }, pen)
  const lastTime = dry[dry.length - 1]?.points.at(-1)?.t
  if (lastTime === undefined) clock.offset = undefined
  const stored = countPoints(dry)
  let shown = viewport

  const gesture: Gesture = {
    base,
    sheet,
    wet,
    add(sample, now) {
      checkSample(sample, SAMPLE_REACH)
      checkPoints(stored + press.count() + 1)
      // A resize moves the sheet under the pen, which must not draw a line.
      if (now.scale !== shown.scale || now.x !== shown.x || now.y !== shown.y) press.lift()
      shown = now
      const { x, y, t, pressure } = sample
      if (t !== undefined) clock.offset ??= (lastTime === undefined ? 0 : lastTime + REOPENED_PAUSE_MS) - t
      const time = t === undefined ? t : t + clock.offset!
      press.add({ x: now.x + x / now.scale, y: now.y + y / now.scale, t: time, pressure })
    },
    lift: press.lift,
    result() {
      let { width, height } = sheetOf(gesture.base, sheet)
      for (const { x, y } of press.runs.flat()) {
        if (x > width) width = Math.ceil(x)
        if (y > height) height = Math.ceil(y)
      }
      const strokes = press.runs.map((run) => finishStroke(run, pen))
      for (const stroke of strokes) penScales.set(stroke, penScale)
      return {
        strokes,
        signature: freeze({ kind: 'drawn', width, height, strokes: [...strokesOf(gesture.base), ...strokes] }),
      }
    },
  }
  return gesture
}
