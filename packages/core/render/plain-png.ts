// A PNG of ink or outlines, made with no canvas.
import { embedSource } from '../codec/embed.js'
import { traceContours } from '../geometry/contours.js'
import { segmentsOf } from '../geometry/curve.js'
import { traceOutline, type PathSink } from '../geometry/outline.js'
import type { Color } from '../model/color.js'
import type { Signature } from '../model/signature.js'
import { rasterFrameOf, type RenderOptions } from './frame.js'
import { writePng, type Bitmap, type Deflate } from './png-file.js'
import { createScanner } from './scanline.js'

/** What the core has no code for. A browser has both, and `paraph/png` brings its own. */
export interface PngTools {
  /** Reads a CSS colour. It gives nothing for a word that is none. */
  readColor(text: string): Color | undefined
  deflate: Deflate
}

interface Shape {
  color: string | undefined
  trace(sink: PathSink): void
}

const BLACK: Color = [0, 0, 0, 1]
const CLEAR: Color = [0, 0, 0, 0]
const LEVELS = 256
/** In a smaller picture, a palette takes more bytes than it saves. */
const LEAST_PIXELS_FOR_PALETTE = 10_000

function shapesOf(signature: Signature, options: RenderOptions): Shape[] {
  if (signature.kind !== 'drawn')
    return [{ color: signature.color, trace: (sink) => traceContours(sink, signature.outlines!) }]
  return signature.strokes.map((stroke) => ({
    color: stroke.color,
    trace: (sink) => traceOutline(sink, segmentsOf(stroke, options), options.lineCap),
  }))
}

/** Lays a colour with this alpha over the pixel that starts at byte `at`. */
function blend(pixels: Uint8ClampedArray, at: number, color: Color, alpha: number): void {
  const under = (pixels[at + 3] / 255) * (1 - alpha)
  for (let channel = 0; channel < 3; channel++)
    pixels[at + channel] = (color[channel] * alpha + pixels[at + channel] * under) / (alpha + under)
  pixels[at + 3] = 255 * (alpha + under)
}

function pixelsOf(count: number, [red, green, blue, alpha]: Color): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(4 * count)
  const [packed] = new Uint32Array(Uint8ClampedArray.of(red, green, blue, 255 * alpha).buffer)
  new Uint32Array(pixels.buffer).fill(packed)
  return pixels
}

function draw(signature: Signature, options: RenderOptions, readColor: PngTools['readColor']): Bitmap {
  const frame = rasterFrameOf(signature, options)
  const [width, height] = [Math.round(frame.width), Math.round(frame.height)]
  const scanner = createScanner(width, height, frame)
  const shapes = shapesOf(signature, options)
  const colors = shapes.map(({ color }) => readColor(options.strokeColor ?? color ?? 'black') ?? BLACK)
  const ground = (options.backgroundColor && readColor(options.backgroundColor)) || CLEAR
  const [first = BLACK] = colors

  // With one ink, a pixel is only how much of it there is. A quarter of the bytes is much quicker to compress.
  const hasOneInk = colors.every((color) => `${color.slice(0, 3)}` === `${first.slice(0, 3)}`)
  const isIndexed = hasOneInk && width * height >= LEAST_PIXELS_FOR_PALETTE
  const pixels = isIndexed ? new Uint8ClampedArray(width * height) : pixelsOf(width * height, ground)
  shapes.forEach(({ trace }, index) => {
    const color = colors[index]
    trace(scanner)
    scanner.fill((pixel, share) => {
      if (isIndexed) pixels[pixel] += (255 - pixels[pixel]) * share * color[3]
      else blend(pixels, 4 * pixel, color, share * color[3])
    })
  })
  if (!isIndexed) return { width, height, pixels }

  const palette = pixelsOf(LEVELS, ground)
  for (let level = 1; level < LEVELS; level++) blend(palette, 4 * level, first, level / 255)
  return { width, height, pixels, palette }
}

/** The signature must be drawn ink or have outlines. */
export async function plainPng(
  signature: Signature,
  options: RenderOptions,
  tools: PngTools,
): Promise<Uint8Array<ArrayBuffer>> {
  const file = await writePng(draw(signature, options, tools.readColor), tools.deflate)
  return options.embed ? embedSource(file, 'image/png', signature) : file
}
