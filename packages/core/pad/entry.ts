import { resolve } from '../codec/decode.js'
import { encode } from '../codec/encode.js'
import { sizeOf } from '../geometry/extent.js'
import type { SignatureError } from '../model/errors.js'
import { BLANK, isBlank, pictureUrlOf, type Signature, type SignatureInput } from '../model/signature.js'
import { renderDataURL, type ImageType } from '../render/raster.js'
import type { ValueFormat } from './types.js'

/** A signature with its value: one state of a pad. */
export interface Entry {
  readonly signature: Signature
  readonly value: string
  readonly error?: SignatureError
  /** The way to sign that gave the whole signature. */
  readonly method?: string
}

/** Pictures are made at this times the pad's size on every screen, up to this side. */
const PICTURE_SCALE = 2
const MAX_PICTURE_SIDE = 4000

/** Gives a signature its value. If a picture cannot be made, the ink is kept as an SVG and `report` hears why. */
export function entryFor(
  signature: Signature,
  format: ValueFormat | undefined,
  report: (error: SignatureError) => void,
): Entry {
  if (!format || format === 'compact' || pictureUrlOf(signature) || isBlank(signature))
    return { signature, value: encode(signature) }
  if (format !== 'svg') {
    const { width, height } = sizeOf(signature)
    const scale = Math.min(PICTURE_SCALE, MAX_PICTURE_SIDE / Math.max(width, height))
    try {
      const type = `image/${format}` as ImageType
      return { signature, value: renderDataURL(signature, { type, contentFit: false, width: width * scale }, {}) }
    } catch (error) {
      report(error as SignatureError)
    }
  }
  return { signature, value: renderDataURL(signature, { type: 'image/svg+xml', contentFit: false }, {}) }
}

/** Opens what an app gave the pad. Text stays the value to the letter, even when it cannot be read. */
export function openEntry(
  input: SignatureInput,
  format: ValueFormat | undefined,
  report: (error: SignatureError) => void,
): Entry {
  try {
    const signature = resolve(input)
    return typeof input === 'string' ? { signature, value: input } : entryFor(signature, format, report)
  } catch (error) {
    return { signature: BLANK, value: typeof input === 'string' ? input : '', error: error as SignatureError }
  }
}
