import { checkSignature, SignatureError } from 'paraph/core'
import type { CheckOptions, DrawnSignature, ImageSignature, Signature, SignatureCheck } from 'paraph/core'
import { clamp } from 'paraph/core/ink/internal'
import { DEFAULT_MIN_INK, isBlank, pictureUrlOf, refusalOf, refuse } from 'paraph/core/internal'
import { readPng } from 'paraph/png/internal'
import { loadCanvas, openContext, type CanvasLibrary } from './canvas.js'
import { draw } from './draw.js'
import { withFont } from './font.js'
import { bytesOf } from './image-bytes.js'
import { MIN_CONTRAST, type Pixels } from './ink-mask.js'
import { showsInk } from './ink-patches.js'
import type { ImageOptions } from './to-image.js'

/** What `inspectSignature` accepts. `minInk` applies to a picture too, in the picture's own px. */
export interface InspectOptions extends CheckOptions {
  /** The font that `toImage` will be given for a typed name: a path or the file's bytes. */
  fontFile?: string | Uint8Array | undefined
}

/** A picture is looked at with its longer side in this range. Ink that vanishes at that size would not be seen. */
const MIN_SVG_SIDE = 600
const MAX_PICTURE_SIDE = 1200
/** Drawn ink and typed names are looked at in a box of this size. */
const BOX = { width: 600, height: 300 }

async function onWhite(library: CanvasLibrary, signature: Signature, options: ImageOptions): Promise<Pixels> {
  const context = await draw(library, signature, { ...options, backgroundColor: '#fff' })
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height)
}

function isMarked({ data }: Pixels): boolean {
  for (let at = 0; at < data.length; at++) if (data[at] <= 255 - MIN_CONTRAST) return true
  return false
}

async function pictureShowsInk(library: CanvasLibrary, image: ImageSignature, minInk: number): Promise<boolean> {
  // The canvas draws a PNG with some damage, which a PDF then refuses.
  if (image.type === 'image/png') readPng(bytesOf(image))
  const side = Math.max(image.width, image.height)
  const scale = clamp(side, image.type === 'image/svg+xml' ? MIN_SVG_SIDE : 1, MAX_PICTURE_SIDE) / side
  const [width, height] = [image.width, image.height].map((length) => Math.ceil(length * scale))
  return showsInk(await onWhite(library, image, { width, height, contentFit: false }), minInk * scale)
}

/** The core counts white ink, which a dark pad shows. Paper does not. */
function withoutWhiteInk(library: CanvasLibrary, signature: DrawnSignature): DrawnSignature {
  const context = openContext(library, 1, 1)
  function showsOnWhite(color = '#000'): boolean {
    context.fillStyle = '#fff'
    context.fillRect(0, 0, 1, 1)
    // A word that is no colour is ignored, and drawn black.
    context.fillStyle = '#000'
    context.fillStyle = color
    context.fillRect(0, 0, 1, 1)
    return isMarked(context.getImageData(0, 0, 1, 1))
  }
  const colors = new Set(signature.strokes.map(({ color }) => color))
  const visible = new Set([...colors].filter(showsOnWhite))
  return { ...signature, strokes: signature.strokes.filter(({ color }) => visible.has(color)) }
}

async function isSeenOnPaper(library: CanvasLibrary, signature: Signature, options: InspectOptions): Promise<boolean> {
  const { minInk = DEFAULT_MIN_INK, fontFile } = options
  if (signature.kind === 'image' && !signature.outlines) return pictureShowsInk(library, signature, minInk)
  if (signature.kind === 'drawn' && refusalOf(withoutWhiteInk(library, signature), { minInk })) return false
  return isMarked(await onWhite(library, signature, { ...BOX, fontFile }))
}

function refusalFor(error: unknown): SignatureCheck {
  if (!(error instanceof SignatureError)) return refuse('badValue')
  if (error.code === 'too-large') return refuse('tooLarge')
  // Signing again in the same way would not help with a missing letter or an SVG feature, so the cause is named.
  const namesCause = error.code === 'export-failed' || error.code === 'unsupported'
  return namesCause ? { ...refuse('badValue'), message: error.message } : refuse('badValue')
}

/**
 * `checkSignature`, and then a look at the pixels: what it accepts can be seen on white paper, and `toImage` draws it.
 * No value makes it reject. A wrong set-up does: a `fontFile` that is no font, or a picture without `@napi-rs/canvas`.
 */
export async function inspectSignature(value: unknown, options?: InspectOptions): Promise<SignatureCheck> {
  const check = checkSignature(value, options)
  if (!check.ok || isBlank(check.signature)) return check
  const { signature } = check
  const library = pictureUrlOf(signature) ? await loadCanvas() : await loadCanvas().catch(() => undefined)
  if (!library) return check
  // The font is tried apart from the name, so that a fault in it is not blamed on the signer.
  if (signature.kind === 'typed' && options?.fontFile) await withFont(library, options.fontFile, () => undefined)
  try {
    return (await isSeenOnPaper(library, signature, options ?? {})) ? check : refuse('tooLittleInk')
  } catch (error) {
    return refusalFor(error)
  }
}
