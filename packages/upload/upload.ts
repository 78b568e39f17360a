import { ENGLISH } from 'paraph/field/internal'
import { Icon, type SigningMethod } from 'paraph/parts/internal'
import { createElement } from 'react'
import { UploadPanel } from './panel.js'

const UPLOAD_ICON = 'M10 12.5V3M6.5 6.5 10 3l3.5 3.5M3.5 12.5v4h13v-4'

/** A way to sign with a photo or a scan of a signature on paper. The photo never leaves the browser. */
export function upload(): SigningMethod {
  return { id: 'upload', label: ENGLISH.upload, icon: createElement(Icon, { path: UPLOAD_ICON }), Panel: UploadPanel }
}
