import type { ImageSignature } from 'paraph/core'
import { checkRange, fail } from 'paraph/core/internal'
import type { Doubt } from './photo/doubt.js'
import { DEFAULT_SENSITIVITY, tracePhoto } from './photo/trace-photo.js'
import { readView, type Pixels } from './photo/pixels.js'

/** The options of `traceSignature`. */
export interface TraceOptions {
  /** From 0 to 1. More keeps fainter ink, and less drops more of the paper. Default 0.5. */
  sensitivity?: number | undefined
  /** Gives what was traced even if it is blurred or does not look like a signature. Default false. */
  force?: boolean | undefined
}

const ADVICE: Record<Doubt | 'noInk', string> = {
  noInk: 'No ink was found in the picture. Sign with a dark pen on plain paper, or raise the sensitivity.',
  notSignature: 'The picture does not look like a signature. Crop it to the signature alone.',
  blurredPhoto: 'The picture is blurred. Take a sharper photo.',
}

function checkPixels(pixels: Pixels): void {
  const { data, width, height } = pixels ?? {}
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    fail('invalid', 'traceSignature takes { data, width, height }, with a width and a height in whole px.')
  }
  const isBytes = ArrayBuffer.isView(data) && data.BYTES_PER_ELEMENT === 1
  if (!isBytes || data.length !== width * height * 4) {
    fail('invalid', `data must be ${width * height * 4} bytes: red, green, blue and alpha for each pixel.`)
  }
}

/** Turns a photo or a scan of a signature into outlines. It throws a `SignatureError` when the picture holds none. */
export function traceSignature(pixels: Pixels, options?: TraceOptions): ImageSignature {
  const { sensitivity = DEFAULT_SENSITIVITY, force } = options ?? {}
  checkPixels(pixels)
  checkRange(sensitivity, 'sensitivity', 0, 1)
  const steps = tracePhoto({ crop: { left: 0, top: 0, right: pixels.width, bottom: pixels.height }, sensitivity })
  let step = steps.next()
  while (!step.done) step = steps.next(step.value && readView(pixels, step.value))
  const { signature, doubt } = step.value
  return signature && (force || !doubt) ? signature : fail('unrecognized', ADVICE[doubt ?? 'noInk'])
}
