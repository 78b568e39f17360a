import { fail } from '../model/errors.js'
import { BLANK, type Signature } from '../model/signature.js'
import { renderBlob, renderDataURL, type ExportOptions, type ImageType } from '../render/raster.js'
import { toSVG } from '../render/svg.js'
import { loadPicture, type Loading } from '../render/pictures.js'
import type { Entry } from './entry.js'
import type { PadExportOptions, PadExports } from './types.js'

/** What a pad has to export. */
export interface Exportable {
  entry: Entry
  image?: Loading
  background?: Loading
}

/** A background as a data URL, since an exported SVG must stand alone. */
function embed({ url, picture }: Loading): string {
  if (url.startsWith('data:')) return url
  if (!picture) fail('export-failed', 'The background image has not loaded.')
  const sheet = { ...BLANK, width: picture.width, height: picture.height }
  return renderDataURL(sheet, {}, { background: picture })
}

function prepare(
  { entry, background }: Exportable,
  given: PadExportOptions | ImageType = {},
): [Signature, ExportOptions] {
  if (entry.error) throw entry.error
  const options: PadExportOptions = typeof given === 'string' ? { type: given } : given
  if (!options.includeBackground || !background) return [entry.signature, options]
  return [
    entry.signature,
    { ...options, backgroundImage: options.type === 'image/svg+xml' ? embed(background) : background.url },
  ]
}

function withPictures(source: Exportable, given?: PadExportOptions | ImageType): Parameters<typeof renderDataURL> {
  const [signature, options] = prepare(source, given)
  const { image, background } = source
  return [
    signature,
    options,
    {
      image: image?.picture,
      background: options.backgroundImage === background?.url ? background?.picture : undefined,
    },
  ]
}

export function createExports(getSource: () => Exportable): PadExports {
  return {
    toSVG: (options) => toSVG(...prepare(getSource(), { ...options, type: 'image/svg+xml' })),
    toDataURL: (options) => renderDataURL(...withPictures(getSource(), options)),
    async toBlob(options) {
      const source = getSource()
      const asked = typeof options === 'object' ? options : {}
      const background = asked.includeBackground ? source.background : loadPicture(asked.backgroundImage)
      await Promise.all([source.image?.settled, background?.settled])
      return renderBlob(...withPictures({ ...source, background }, options))
    },
  }
}
