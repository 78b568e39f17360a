import { SignatureError } from 'paraph/core'

export type CanvasLibrary = typeof import('@napi-rs/canvas')

let loading: Promise<CanvasLibrary> | undefined

/** Loads the optional peer at first use, so that receipts work without it. */
export function loadCanvas(): Promise<CanvasLibrary> {
  // It is a native module, which a bundler must leave to Node.
  return (loading ??= import(/* webpackIgnore: true */ /* @vite-ignore */ '@napi-rs/canvas').catch((cause: unknown) => {
    throw new SignatureError(
      'unsupported',
      'toImage needs @napi-rs/canvas. Install it with: npm install @napi-rs/canvas',
      { cause },
    )
  }))
}
