import { zlibSync } from 'fflate/browser'
import type { RenderOptions, SignatureInput } from 'paraph/core'
import { resolve } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { needsCanvas, plainPng } from 'paraph/core/render/internal'
import { readColor } from './color.js'

/** Higher levels take longer and save almost nothing. */
const deflate = (bytes: Uint8Array): Uint8Array => zlibSync(bytes, { level: 1 })

/** Draws ink, or a name or a photo with outlines, as a PNG file. It needs no DOM, canvas or addon. */
export async function toPNG(input: SignatureInput, options: RenderOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const signature = resolve(input)
  const need = needsCanvas(signature, options)
  if (need)
    fail('unsupported', `toPNG cannot draw ${need}. That needs toBlob in a browser, or toImage with @napi-rs/canvas.`)
  return plainPng(signature, options, { readColor, deflate })
}
