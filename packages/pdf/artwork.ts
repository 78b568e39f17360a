import type { PDFDocument, PDFRef } from '@cantoo/pdf-lib'
import { toPaths, type Signature } from 'paraph/core'
import { readDataUrl } from 'paraph/core/codec/internal'
import { frameOf } from 'paraph/core/render/internal'
import { operands, type Area, type Matrix } from './area.js'
import { paintOf } from './color.js'
import { embedJpeg } from './jpeg.js'
import type { Layer } from './page-content.js'
import { embedPng } from './png.js'
import { rasterize, type Sheet } from './rasterize.js'

/** Operators in a sheet's space, and the resources that they name. */
interface Drawing {
  content: string
  resources: { ExtGState: Record<string, { ca: number }> } | { XObject: Record<string, PDFRef> }
}

/** The longer side, in px, at which a signature is laid out. It keeps a raster sharp in print, and paths exact. */
const SHEET_SIDE = 2000
const PATH_OPERATORS: Record<string, string> = { M: 'm', L: 'l', C: 'c', Z: 'h' }
/** Puts an image's unit square, whose y axis points up, in a space whose y axis points down. */
const UPRIGHT: Matrix = [1, 0, 0, -1, 0, 1]

function drawPaths(signature: Signature, sheet: Sheet): Drawing {
  const states: Record<string, { ca: number }> = {}
  const fills = toPaths(signature, sheet).paths.map(({ d, color }) => {
    const { rgb, opacity } = paintOf(color)
    const state = `Opacity${operands([opacity])}`
    states[state] = { ca: opacity }
    const path = d.replace(
      /([MLCZ])([^MLCZ]*)/g,
      (_, command: string, coordinates: string) => `${coordinates} ${PATH_OPERATORS[command]}\n`,
    )
    return `/${state} gs ${operands(rgb)} rg\n${path}f`
  })
  return { content: fills.join('\n'), resources: { ExtGState: states } }
}

function drawImage(image: PDFRef, placing: Matrix, orientation = UPRIGHT): Drawing {
  return {
    content: `${operands(placing)} cm ${operands(orientation)} cm /Picture Do`,
    resources: { XObject: { Picture: image } },
  }
}

async function draw(document: PDFDocument, signature: Signature, sheet: Sheet): Promise<Drawing> {
  if (signature.kind === 'drawn' || signature.outlines) return drawPaths(signature, sheet)
  if (signature.kind === 'typed' || !['image/png', 'image/jpeg'].includes(signature.type)) {
    const image = await embedPng(document, await rasterize(signature, sheet))
    return drawImage(image, [sheet.width, 0, 0, sheet.height, 0, 0])
  }
  const { scale, x, y } = frameOf(signature, sheet)
  const placing: Matrix = [signature.width * scale, 0, 0, signature.height * scale, x, y]
  const file = Uint8Array.from(readDataUrl(signature.dataUrl), (character) => character.charCodeAt(0))
  if (signature.type === 'image/png') return drawImage(await embedPng(document, file), placing)
  const { image, orientation } = embedJpeg(document, file)
  return drawImage(image, placing, orientation)
}

/** Adds a signature to a document as a form, fitted and centred in an area. */
export async function drawArtwork(document: PDFDocument, signature: Signature, area: Area): Promise<Layer> {
  const longer = Math.max(area.width, area.height)
  const toPx = (side: number): number => Math.max(1, Math.round((side / longer) * SHEET_SIDE))
  const sheet = { width: toPx(area.width), height: toPx(area.height) }
  const { content, resources } = await draw(document, signature, sheet)
  const form = document.context.flateStream(content, {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, sheet.width, sheet.height],
    Resources: resources,
  })

  const scale = Math.min(area.width / sheet.width, area.height / sheet.height)
  const x = (area.width - sheet.width * scale) / 2
  const y = (area.height - sheet.height * scale) / 2
  return { form: document.context.register(form), transforms: [...area.transforms, [scale, 0, 0, scale, x, y]] }
}
