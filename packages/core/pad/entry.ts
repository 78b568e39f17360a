import { resolve } from '../codec/decode.js'
import { encode } from '../codec/encode.js'
import type { SignatureError } from '../model/errors.js'
import { BLANK, isBlank, pictureUrlOf, type Signature, type SignatureInput } from '../model/signature.js'
import { frameOf } from '../render/frame.js'
import { renderDataURL, type ExportOptions, type ImageType } from '../render/raster.js'
import type { PadOptions } from './types.js'

/** A signature with its value: one state of a pad. */
export interface Entry {
  readonly signature: Signature
  readonly value: string
  readonly error?: SignatureError
  /** The way to sign that gave the whole signature. */
  readonly method?: string | undefined
}

/** Pictures are made at this times the pad's size on every screen, up to this side. */
const PICTURE_SCALE = 2
const MAX_PICTURE_SIDE = 4000

/** The options that say what a pad's value is. */
export type ValueOptions = Pick<PadOptions, 'format' | 'exportOptions'>

function pictureOf(signature: Signature, type: ImageType, chosen: ValueOptions['exportOptions']): string {
  const options: ExportOptions = { ...chosen, type, contentFit: chosen?.contentFit ?? false }
  options.embed = type !== 'image/jpeg' && (chosen?.embed ?? true)
  if (type !== 'image/svg+xml' && !options.width && !options.height) {
    const { width, height } = frameOf(signature, options)
    options.width = width * Math.min(PICTURE_SCALE, MAX_PICTURE_SIDE / Math.max(width, height))
  }
  return renderDataURL(signature, options, {})
}

/** Gives a signature its value. If a picture cannot be made, the ink is kept as an SVG and `report` hears why. */
export function entryFor(
  signature: Signature,
  { format = 'compact', exportOptions }: ValueOptions,
  report: (error: SignatureError) => void,
): Entry {
  if (format === 'compact' || pictureUrlOf(signature) || isBlank(signature))
    return { signature, value: encode(signature) }
  if (format !== 'svg') {
    try {
      return { signature, value: pictureOf(signature, `image/${format}`, exportOptions) }
    } catch (error) {
      report(error as SignatureError)
    }
  }
  return { signature, value: pictureOf(signature, 'image/svg+xml', exportOptions) }
}

/** Opens what an app gave the pad. Text stays the value to the letter, even when it cannot be read. */
export function openEntry(
  input: SignatureInput,
  options: ValueOptions,
  report: (error: SignatureError) => void,
): Entry {
  try {
    const signature = resolve(input)
    return typeof input === 'string' ? { signature, value: input } : entryFor(signature, options, report)
  } catch (error) {
    return { signature: BLANK, value: typeof input === 'string' ? input : '', error: error as SignatureError }
  }
}
