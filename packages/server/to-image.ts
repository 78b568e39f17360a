import type { SKRSContext2D } from '@napi-rs/canvas'
import type { RenderOptions, SignatureInput } from 'paraph/core'
import {
  DEFAULT_FONT,
  fail,
  openBackground,
  paintExport,
  rasterFrameOf,
  resolve,
  type Brush,
} from 'paraph/core/internal'
import { loadCanvas } from './canvas.js'
import { checkGlyphs, registerFont } from './font.js'
import { decodePicture } from './picture.js'

/** How `toImage` draws and encodes. */
export interface ImageOptions extends RenderOptions {
  /** Default `'image/png'`. */
  type?: 'image/png' | 'image/jpeg' | 'image/webp' | undefined
  /** From 0 to 1, for JPEG and WebP. Default 0.92. */
  quality?: number | undefined
  /** The font for a typed name: a path or the file's bytes. */
  fontFile?: string | Uint8Array | undefined
}

/** Draws a signature or its value as an image file, in Node. It needs the optional peer `@napi-rs/canvas`. */
export async function toImage(input: SignatureInput, options: ImageOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { type = 'image/png', quality = 0.92, fontFile, backgroundImage } = options
  if (!/^image\/(png|jpeg|webp)$/.test(type))
    fail('unsupported', `toImage writes image/png, image/jpeg or image/webp, not ${type}.`)
  if (!(quality >= 0 && quality <= 1)) fail('invalid', 'quality must be a number from 0 to 1.')
  const signature = resolve(input)
  const frame = rasterFrameOf(signature, options)
  const library = await loadCanvas()

  let { font } = options
  if (signature.kind === 'typed') {
    font = fontFile ? await registerFont(library, fontFile) : (font ?? signature.font ?? DEFAULT_FONT)
    checkGlyphs(library, signature.text, font)
  }
  const pictures = {
    image: signature.kind === 'image' ? await decodePicture(library, signature, frame) : undefined,
    background: backgroundImage ? await decodePicture(library, openBackground(backgroundImage), frame) : undefined,
  }
  const open = (width: number, height: number) =>
    library.createCanvas(width, height).getContext('2d') as SKRSContext2D & Brush
  const { canvas } = paintExport(signature, { ...options, font }, pictures, open)
  const file = await (type === 'image/png'
    ? canvas.encode('png')
    : canvas.encode(type === 'image/jpeg' ? 'jpeg' : 'webp', Math.round(quality * 100)))
  return new Uint8Array(file)
}
