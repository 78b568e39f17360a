import type { PdfDict } from '@libpdf/core'
import { fail, hundredths } from 'paraph/core/internal'
import {
  boundsOf,
  hasSize,
  intersect,
  invert,
  multiply,
  rectOf,
  rectOfArea,
  uprightArea,
  type Area,
  type Rect,
} from './area.js'
import type { Document } from './file/document.js'
import type { Box } from './placement.js'

/** What viewers give a page that states no size. */
const US_LETTER: Rect = { left: 0, bottom: 0, right: 612, top: 792 }
/** In points. Paper sizes are often quoted rounded. */
const ALLOWED_OVERHANG = 1

/** The page with this number, counted from 1. */
export function pageAt({ pages }: Document, number: number): PdfDict {
  const present = pages.length > 1 ? `pages 1 to ${pages.length}` : 'only page 1'
  return pages[number - 1] ?? fail('invalid', `The PDF has no page ${number}. It has ${present}.`)
}

/** How far a viewer turns a page clockwise, in degrees. */
const rotationOf = ({ number, holder }: Document, page: PdfDict): number =>
  number(holder(page, 'Rotate'), 'Rotate') ?? 0

/** A page as a reader shows it, in points. */
function shownArea(document: Document, page: PdfDict): Area {
  const inherited = (key: string): Rect | undefined => rectOf(document, document.holder(page, key), key)
  const stated = inherited('MediaBox')
  const media = hasSize(stated) ? stated : US_LETTER
  const cropped = intersect(media, inherited('CropBox') ?? media)
  const { width, height, matrix } = uprightArea(hasSize(cropped) ? cropped : media, rotationOf(document, page))
  const unit = document.number(page, 'UserUnit') || 1
  return { width: width * unit, height: height * unit, matrix: multiply(matrix, [1 / unit, 0, 0, 1 / unit, 0, 0]) }
}

function refuseOffPage(what: string, page: number, { width, height }: Area): never {
  return fail(
    'invalid',
    `${what} runs off page ${page}, which is ${hundredths(width)} by ${hundredths(height)} points.`,
  )
}

/** Finds a box on its page, and refuses one that runs off it, where ink would be lost. */
export function areaOfBox(document: Document, box: Box): Area {
  const { page, x, y, width, height } = box
  const shown = shownArea(document, pageAt(document, page))
  if (Math.max(-x, -y, x + width - shown.width, y + height - shown.height) > ALLOWED_OVERHANG)
    refuseOffPage('The box', page, shown)
  return { width, height, matrix: multiply(shown.matrix, [1, 0, 0, 1, x, y]) }
}

/** Where a widget is on the page with this number, measured as a box is. */
export function boxOfWidget(document: Document, page: number, widget: PdfDict): Box {
  const { matrix } = shownArea(document, pageAt(document, page))
  const { left, bottom, right, top } = boundsOf(rectOf(document, widget, 'Rect')!, invert(matrix))
  const [x, y, width, height] = [left, bottom, right - left, top - bottom].map((length) => hundredths(length) + 0)
  return { page, x, y, width, height }
}

/** As much of a widget's box as is on its page. Ink is upright as the page is shown, unless the widget has a rotation of its own. */
export function areaOfWidget(document: Document, page: number, widget: PdfDict, name: string): Area {
  const node = pageAt(document, page)
  const shown = shownArea(document, node)
  const rect = intersect(rectOf(document, widget, 'Rect')!, rectOfArea(shown))
  if (!hasSize(rect)) refuseOffPage(`The field "${name}"`, page, shown)
  const rotation = document.number(document.dict(widget, 'MK'), 'R') || rotationOf(document, node)
  return uprightArea(rect, rotation)
}
