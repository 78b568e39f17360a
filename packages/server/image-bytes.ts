import type { ImageSignature } from 'paraph/core'
import { readDataUrl } from 'paraph/core/codec/internal'

/** The file that an image's data URL holds. */
export function bytesOf({ dataUrl }: ImageSignature): Buffer {
  // Characters that a data URL holds unescaped stand for their UTF-8.
  return Buffer.from(readDataUrl(Buffer.from(dataUrl).toString('latin1')), 'latin1')
}
