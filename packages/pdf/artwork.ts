import type { PdfRef } from '@libpdf/core'
import { toPaths, type Signature } from 'paraph/core'
import { fromBinary, readDataUrl } from 'paraph/core/codec/internal'
import { frameOf } from 'paraph/core/render/internal'
import { invert, multiply, operands, type Area, type Matrix } from './area.js'
import type { Document } from './file/document.js'
import { addForm, type Layer } from './drawing.js'
import { embedJpeg } from './jpeg.js'
import { createPaints } from './paint.js'
import { embedPng } from './png.js'
import { rasterize, type Sheet } from './rasterize.js'

/** Something that is stored once, and gives the layer that fits it in any area. */
export type Artwork = (area: Area) => Layer

/** The longer side, in px, at which a signature is laid out. It keeps a raster sharp in print, and paths exact. */
const SHEET_SIDE = 2000
const PATH_OPERATORS: Record<string, string> = { M: 'm', L: 'l', C: 'c', Z: 'h' }
/** Puts an image's unit square, whose y axis points up, in a space whose y axis points down. */
const UPRIGHT: Matrix = [1, 0, 0, -1, 0, 1]

function sheetLike({ width, height }: Sheet): Sheet {
  const toPx = (side: number): number => Math.max(1, Math.round((side / Math.max(width, height)) * SHEET_SIDE))
  return { width: toPx(width), height: toPx(height) }
}

/** From a signature's own px to those of a sheet that it is fitted on. */
function fitting(signature: Signature, sheet: Sheet): Matrix {
  const { scale, x, y } = frameOf(signature, sheet)
  return [scale, 0, 0, scale, x, y]
}

async function drawOnSheet(document: Document, signature: Signature, sheet: Sheet): Promise<PdfRef> {
  const box = { left: 0, bottom: 0, right: sheet.width, top: sheet.height }
  const drawImage = (image: PdfRef, placing: Matrix, orientation = UPRIGHT): PdfRef =>
    addForm(document, `${operands(multiply(placing, orientation))} cm /Picture Do`, box, {
      XObject: { Picture: image },
    })

  if (signature.kind === 'drawn' || signature.outlines) {
    const paints = createPaints(document)
    const fills = toPaths(signature, sheet).paths.map(({ d, color }) => {
      const path = d.replace(
        /([MLCZ])([^MLCZ]*)/g,
        (_, command: string, numbers: string) => `${numbers} ${PATH_OPERATORS[command]}\n`,
      )
      return `${paints.set(color)}\n${path}f`
    })
    return addForm(document, fills.join('\n'), box, paints.resources())
  }
  if (signature.kind === 'typed' || !['image/png', 'image/jpeg'].includes(signature.type))
    return drawImage(embedPng(document, await rasterize(signature, sheet)), [sheet.width, 0, 0, sheet.height, 0, 0])
  const placing = multiply(fitting(signature, sheet), [signature.width, 0, 0, signature.height, 0, 0])
  const file = fromBinary(readDataUrl(signature.dataUrl))
  if (signature.type === 'image/png') return drawImage(embedPng(document, file), placing)
  const { image, orientation } = embedJpeg(document, file)
  return drawImage(image, placing, orientation)
}

/** Adds a signature to a document. It is fitted and centred in each area. */
export async function addSignature(document: Document, signature: Signature): Promise<Artwork> {
  const stored = sheetLike(frameOf(signature, {}))
  const form = await drawOnSheet(document, signature, stored)
  const toOwnPx = invert(fitting(signature, stored))
  const fittings = new Map<string, Matrix>()

  return (area) => {
    const sheet = sheetLike(area)
    const shape = `${sheet.width} ${sheet.height}`
    if (!fittings.has(shape)) fittings.set(shape, multiply(fitting(signature, sheet), toOwnPx))
    const scale = Math.min(area.width / sheet.width, area.height / sheet.height)
    const [x, y] = [(area.width - sheet.width * scale) / 2, (area.height - sheet.height * scale) / 2]
    return { form, matrix: multiply(multiply(area.matrix, [scale, 0, 0, scale, x, y]), fittings.get(shape)!) }
  }
}
