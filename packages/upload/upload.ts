import { ENGLISH } from 'paraph/field/internal'
import { Icon, type ResumableMethod, type SigningMethod } from 'paraph/parts/internal'
import { createElement } from 'react'
import { METHOD } from './editor.js'
import { takeGivenFiles } from './given-files.js'
import { UploadPanel } from './panel.js'

const UPLOAD_ICON = 'M10 12.5V3M6.5 6.5 10 3l3.5 3.5M3.5 12.5v4h13v-4'

/** A way to sign with a photo or a scan of a signature on paper. The photo never leaves the browser. */
export function upload(): SigningMethod {
  const icon = createElement(Icon, { path: UPLOAD_ICON })
  const method: ResumableMethod = {
    id: METHOD,
    label: ENGLISH.upload,
    icon,
    Panel: UploadPanel,
    attach: takeGivenFiles,
  }
  return method
}
