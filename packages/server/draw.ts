import type { SKRSContext2D } from '@napi-rs/canvas'
import type { RenderOptions, Signature } from 'paraph/core'
import {
  DEFAULT_FONT,
  openBackground,
  paintExport,
  rasterFrameOf,
  type PaintContext,
} from 'paraph/core/render/internal'
import { openContext, type CanvasLibrary } from './canvas.js'
import { checkGlyphs, withFont } from './font.js'
import { decodePicture } from './picture.js'

/** Draws a signature on a new canvas, with the pictures and the font that it needs. */
export async function draw(
  library: CanvasLibrary,
  signature: Signature,
  options: RenderOptions & { type?: string | undefined; fontFile?: string | Uint8Array | undefined },
): Promise<SKRSContext2D> {
  const { backgroundImage, fontFile } = options
  const frame = rasterFrameOf(signature, options)
  const pictures = {
    image:
      signature.kind === 'image' && !signature.outlines ? await decodePicture(library, signature, frame) : undefined,
    background: backgroundImage ? await decodePicture(library, openBackground(backgroundImage), frame) : undefined,
  }
  const open = (width: number, height: number) => openContext(library, width, height) as SKRSContext2D & PaintContext
  if (signature.kind !== 'typed' || signature.outlines) return paintExport(signature, options, pictures, open)

  const paintName = (font: string): SKRSContext2D => {
    checkGlyphs(library, signature.text, font)
    return paintExport(signature, { ...options, font }, pictures, open)
  }
  return fontFile ? withFont(library, fontFile, paintName) : paintName(options.font ?? signature.font ?? DEFAULT_FONT)
}
