import { ENGLISH } from 'paraph/field/internal'
import type { SigningMethod } from 'paraph/parts/internal'
import { UploadPanel } from './panel.js'

/** A way to sign with a photo or a scan of a signature on paper. The photo never leaves the browser. */
export function upload(): SigningMethod {
  return { id: 'upload', label: ENGLISH.upload, Panel: UploadPanel }
}
