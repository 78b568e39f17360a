import type { RenderOptions, SignatureInput } from 'paraph/core'
import { embedSource, resolve } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { needsCanvas } from 'paraph/core/render/internal'
import { toPNG } from 'paraph/png'
import { loadCanvas } from './canvas.js'
import { draw } from './draw.js'

/** How `toImage` draws and encodes. */
export interface ImageOptions extends RenderOptions {
  /** Default `'image/png'`. */
  type?: 'image/png' | 'image/jpeg' | 'image/webp' | undefined
  /** From 0 to 1, for JPEG and WebP. Default 0.92. */
  quality?: number | undefined
  /** The font for a typed name: a path or the file's bytes. */
  fontFile?: string | Uint8Array | undefined
}

/** Draws a signature or its value as an image file, in Node. All but a PNG of ink or outlines needs `@napi-rs/canvas`. */
export async function toImage(input: SignatureInput, options: ImageOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const { type = 'image/png', quality = 0.92 } = options
  if (!/^image\/(png|jpeg|webp)$/.test(type))
    fail('unsupported', `toImage writes image/png, image/jpeg or image/webp, not ${type}.`)
  if (!(quality >= 0 && quality <= 1)) fail('invalid', 'quality must be a number from 0 to 1.')
  const signature = resolve(input)
  if (type === 'image/png' && !needsCanvas(signature, options)) return toPNG(signature, options)
  const library = await loadCanvas()

  const { canvas } = await draw(library, signature, options)
  const file = await (type === 'image/png'
    ? canvas.encode('png')
    : canvas.encode(type === 'image/jpeg' ? 'jpeg' : 'webp', Math.round(quality * 100)))
  const bytes = new Uint8Array(file)
  return options.embed ? embedSource(bytes, type, signature) : bytes
}
