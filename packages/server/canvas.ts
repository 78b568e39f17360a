import type { SKRSContext2D } from '@napi-rs/canvas'
import { SignatureError } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import { hostRequire } from './host-require.js'

export type CanvasLibrary = typeof import('@napi-rs/canvas')

/** Not written in the `import()`, so that a bundler for an edge runtime does not try to take in a native module. */
const ADDON = '@napi-rs/canvas'

let loading: Promise<CanvasLibrary> | undefined

async function importCanvas(): Promise<CanvasLibrary> {
  try {
    return await import(/* webpackIgnore: true */ /* @vite-ignore */ ADDON)
  } catch (error) {
    const required = hostRequire<CanvasLibrary>(ADDON)
    if (!required) throw error
    return required
  }
}

function refuseMissing(cause: unknown): never {
  const message = 'toImage needs @napi-rs/canvas. Install it with: npm install @napi-rs/canvas'
  throw new SignatureError('unsupported', message, { cause })
}

/** Early versions cannot report a damaged picture: they draw nothing, or end the process. None exports its number. */
async function reportsDamage(library: CanvasLibrary): Promise<boolean> {
  if ('FontKey' in library) return true
  // Among the versions from before `FontKey`, those that report it leave their handler on the image.
  const { createCanvas, loadImage } = library as Partial<CanvasLibrary>
  if (!createCanvas || !loadImage) return false
  const image = await loadImage(createCanvas(1, 1).toBuffer('image/png'))
  return 'onerror' in image
}

async function refuseOld(library: CanvasLibrary): Promise<CanvasLibrary> {
  if (await reportsDamage(library)) return library
  return fail(
    'unsupported',
    'toImage needs @napi-rs/canvas 0.1.53 or later. Update it with: npm install @napi-rs/canvas@latest',
  )
}

/** Loads the optional peer at first use, so that receipts work without it. */
export function loadCanvas(): Promise<CanvasLibrary> {
  loading ??= importCanvas().then(refuseOld, refuseMissing)
  return loading
}

/** A new canvas's context. */
export function openContext({ createCanvas }: CanvasLibrary, width: number, height: number): SKRSContext2D {
  const context = createCanvas(width, height).getContext('2d')
  // The default skips pixels when it shrinks a large picture, and thin lines with them.
  context.imageSmoothingQuality = 'medium'
  return context
}
