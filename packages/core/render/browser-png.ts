// Loaded only in a browser that scrambles a canvas's pixels.
import { clamp } from '../geometry/vector.js'
import { parseColor, type Color } from '../model/color.js'
import type { Signature } from '../model/signature.js'
import type { RenderOptions } from './frame.js'
import { plainPng } from './plain-png.js'

/** A context gives back the colours that it is given, even where it hides its pixels. */
function readColor(text: string): Color | undefined {
  if (!CSS.supports('color', text)) return undefined
  const context = document.createElement('canvas').getContext('2d')!
  context.fillStyle = text
  // This gives any other space's colour in sRGB.
  if (!/^(#|rgb)/.test(context.fillStyle)) context.fillStyle = `color-mix(in srgb,${text},${text})`
  const [red, green, blue, alpha] = parseColor(context.fillStyle)
  return [clamp(red, 0, 255), clamp(green, 0, 255), clamp(blue, 0, 255), alpha]
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'))
  return new Uint8Array(await new Response(stream).arrayBuffer())
}

export async function pngWithoutCanvas(signature: Signature, options: RenderOptions): Promise<Blob> {
  return new Blob([await plainPng(signature, options, { readColor, deflate })], { type: 'image/png' })
}
