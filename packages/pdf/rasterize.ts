import { SignatureError, toBlob, type Signature } from 'paraph/core'
import { pictureUrlOf } from 'paraph/core/internal'
import { loadPicture, notLoaded } from 'paraph/core/render/internal'

/** A size in whole px. */
export interface Sheet {
  width: number
  height: number
}

type Server = typeof import('paraph/server')

/** The name is a parameter so that no bundler follows it to a native module, which a browser's bundle cannot hold. */
function importUnbundled(name: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name)
}

async function rasterizeInBrowser(signature: Signature, sheet: Sheet): Promise<Uint8Array> {
  const loading = loadPicture(pictureUrlOf(signature))
  await loading?.settled
  if (loading && !loading.picture) throw notLoaded('signature')
  const blob = await toBlob(signature, sheet)
  return new Uint8Array(await blob.arrayBuffer())
}

async function rasterizeInNode(signature: Signature, sheet: Sheet): Promise<Uint8Array> {
  const what = signature.kind === 'image' ? `an ${signature.type} picture` : 'a typed name with no outlines'
  const server = await importUnbundled('paraph/server').catch((cause: unknown) => {
    const message = `To draw ${what}, stampPdf needs a page's canvas, or paraph/server and @napi-rs/canvas in Node.`
    throw new SignatureError('unsupported', message, { cause })
  })
  // It names its peer if that is missing.
  return (server as Server).toImage(signature, sheet)
}

/** Draws, as a PNG, what a PDF cannot hold as it is. */
export function rasterize(signature: Signature, sheet: Sheet): Promise<Uint8Array> {
  const hasCanvas = 'CanvasRenderingContext2D' in globalThis
  return hasCanvas ? rasterizeInBrowser(signature, sheet) : rasterizeInNode(signature, sheet)
}
