import { resolve } from '../codec/decode.js'
import { embedSource } from '../codec/embed.js'
import { readDataUrl } from '../codec/image.js'
import { fromBinary, toBase64 } from '../codec/text.js'
import { toUtf8 } from '../codec/utf8.js'
import { fail, SignatureError } from '../model/errors.js'
import { pictureUrlOf, type Signature, type SignatureInput } from '../model/signature.js'
import { loadPicture } from './pictures.js'
import type { RenderOptions } from './frame.js'
import { paintExport, type PaintContext, type Pictures } from './paint.js'
import { openBackground, toSVG } from './svg.js'

export type ImageType = 'image/png' | 'image/jpeg' | 'image/webp' | 'image/svg+xml'

/** How a signature is exported as an image. */
export interface ExportOptions extends RenderOptions {
  /** Default `'image/png'`. */
  type?: ImageType | undefined
  /** From 0 to 1, for JPEG and WebP. */
  quality?: number | undefined
}

const SVG = 'image/svg+xml'
/** Noise up to this, out of 255, is harmless. More is a browser hiding the canvas's real pixels. */
const READBACK_NOISE = 8

export function openCanvas(width: number, height: number): CanvasRenderingContext2D & PaintContext {
  const context =
    globalThis.CanvasRenderingContext2D &&
    Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')
  return (
    (context as CanvasRenderingContext2D & PaintContext) ||
    fail('export-failed', 'There is no canvas here. Use toSVG, or toImage on a server.')
  )
}

function scramblesPixels(): boolean {
  const probe = openCanvas(8, 1)
  const level = (at: number): number => (at % 4 === 3 ? 255 : at * 8)
  for (let x = 0; x < 8; x++) {
    probe.fillStyle = `rgb(${level(4 * x)},${level(4 * x + 1)},${level(4 * x + 2)})`
    probe.fillRect(x, 0, 1, 1)
  }
  return probe.getImageData(0, 0, 8, 1).data.some((value, at) => Math.abs(value - level(at)) > READBACK_NOISE)
}

/** Throws in a browser that hides a canvas's real pixels. */
export function checkReadback(): void {
  if (scramblesPixels())
    fail('export-failed', 'This browser scrambles canvas images for privacy. Export SVG, or a PNG with toBlob.')
}

/** What in a rendering only a canvas can draw, if anything. */
export function needsCanvas(signature: Signature, { backgroundImage }: RenderOptions): string | undefined {
  if (backgroundImage) return 'a backgroundImage'
  if (signature.kind === 'drawn' || signature.outlines) return undefined
  return signature.kind === 'typed' ? 'a name that has no outlines' : 'a picture'
}

/** Exports with images that are already decoded. */
export function renderDataURL(signature: Signature, options: ExportOptions, pictures: Pictures): string {
  const { type = 'image/png', quality } = options
  if (type === SVG) return `data:${SVG};base64,${toBase64(toUtf8(toSVG(signature, options)))}`
  if ((pictureUrlOf(signature) && !pictures.image) || (options.backgroundImage && !pictures.background)) {
    fail('export-failed', 'An image has not loaded. toBlob waits for it.')
  }
  const { canvas } = paintExport(signature, options, pictures, openCanvas)
  let dataUrl: string
  try {
    checkReadback()
    dataUrl = canvas.toDataURL(type, quality)
  } catch (cause) {
    throw cause instanceof SignatureError
      ? cause
      : new SignatureError('export-failed', `The canvas cannot be read: ${cause}`, { cause })
  }
  // A browser that cannot write a type gives a PNG without a word.
  if (!dataUrl.startsWith(`data:${type};`)) fail('unsupported', `This browser cannot write ${type}.`)
  if (!options.embed) return dataUrl
  return `data:${type};base64,${toBase64(embedSource(fromBinary(readDataUrl(dataUrl)), type, signature))}`
}

/** The same as a Blob. Where the canvas cannot be trusted, a PNG is made without it. */
export async function renderBlob(signature: Signature, options: ExportOptions, pictures: Pictures): Promise<Blob> {
  const isPlainPng = (options.type ?? 'image/png') === 'image/png' && !needsCanvas(signature, options)
  if (isPlainPng && scramblesPixels()) return (await import('./browser-png.js')).pngWithoutCanvas(signature, options)
  const [, type, data] = renderDataURL(signature, options, pictures).split(/:|;base64,/)
  return new Blob([fromBinary(atob(data))], { type })
}

/** Exports a signature or its value as a data URL, in a browser. Images take time to load, so they need `toBlob`. */
export function toDataURL(input: SignatureInput, options: ExportOptions = {}): string {
  return renderDataURL(resolve(input), options, {})
}

/** Exports a signature or its value as a Blob, in a browser. */
export async function toBlob(input: SignatureInput, options: ExportOptions = {}): Promise<Blob> {
  const signature = resolve(input)
  const urls = [pictureUrlOf(signature), options.backgroundImage && openBackground(options.backgroundImage).dataUrl]
  const [image, background] = options.type === SVG ? [] : urls.map((url) => loadPicture(url))
  await Promise.all([image?.settled, background?.settled])
  return renderBlob(signature, options, { image: image?.picture, background: background?.picture })
}
