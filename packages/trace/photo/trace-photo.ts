import type { ImageSignature } from 'paraph/core'
import { createTracedSignature } from 'paraph/core/codec/internal'
import { findInk } from './find-ink.js'
import { isHandwriting } from './handwriting.js'
import { inkColor } from './ink-color.js'
import { outlineInk } from './outline-ink.js'
import { longerSide } from './pieces.js'
import { viewOf, type Pixels, type Region, type View } from './pixels.js'
import { chooseTone, toGrey } from './tone.js'

/** Why a picture gave no signature. */
export type Miss = 'noInk' | 'notSignature'

/** A signature and the part of the picture that it was taken from, or why there is none. */
export type Tracing = { signature: ImageSignature; region: Region } | { miss: Miss }

export const DEFAULT_SENSITIVITY = 0.5

/** The longer side, in px, at which a picture is searched, and that at which the signature in it is traced. */
const OVERVIEW_SIDE = 800
const CLOSE_UP_SIDE = 1100
/** Room round the ink for dots that the overview was too coarse to show, as a share of its longer side. */
const CLOSE_UP_MARGIN = 0.14

/** The part of the picture round a box that was found in a view of it. */
function regionAround(box: Region, { left, top, right, bottom, factor }: View): Region {
  const margin = Math.ceil(longerSide(box) * CLOSE_UP_MARGIN)
  return {
    left: Math.max(left, left + (box.left - margin) * factor),
    top: Math.max(top, top + (box.top - margin) * factor),
    right: Math.min(right, left + (box.right + margin) * factor),
    bottom: Math.min(bottom, top + (box.bottom + margin) * factor),
  }
}

/**
 * Traces the signature within `crop`: a coarse look finds it, and a close one outlines it. It yields each view that it
 * needs and is given its pixels, so the whole picture is never copied. It yields nothing where a page may take a turn.
 */
export function* tracePhoto(
  crop: Region,
  sensitivity: number,
): Generator<View | undefined, Tracing, Pixels | undefined> {
  const overview = viewOf(crop, OVERVIEW_SIDE)
  const coarse = (yield overview)!
  const { tone, grey } = chooseTone(coarse)
  yield
  const rough = yield* findInk(coarse, grey, sensitivity)
  if (!rough) return { miss: 'noInk' }

  const region = regionAround(rough.box, overview)
  const pixels = (yield viewOf(region, CLOSE_UP_SIDE))!
  const closeUp = toGrey(pixels, tone)
  yield
  const ink = yield* findInk(pixels, closeUp, sensitivity)
  if (!ink) return { miss: 'noInk' }
  yield
  if (!isHandwriting(ink)) return { miss: 'notSignature' }
  yield
  // Light ink would be lost on a light page, so it follows the page as black ink does.
  const color = tone.isInverted ? undefined : inkColor(pixels, ink)
  yield
  return { signature: createTracedSignature(outlineInk(ink), color), region }
}
