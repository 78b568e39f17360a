import type { PDFDocument, PDFPageLeaf } from '@cantoo/pdf-lib'
import { fail, hundredths } from 'paraph/core/internal'
import { hasSize, rectOf, uprightArea, type Area, type Rect } from './area.js'
import { holderOf, numberOf } from './objects.js'
import type { BoxPlacement } from './placement.js'

/** What viewers give a page that states no size. */
const US_LETTER: Rect = { left: 0, bottom: 0, right: 612, top: 792 }
/** In points. Paper sizes are often quoted rounded. */
const ALLOWED_OVERHANG = 1

/** The page with this number, counted from 1. */
export function pageAt(document: PDFDocument, number: number): PDFPageLeaf {
  const pages = document.getPages()
  const present = pages.length > 1 ? `pages 1 to ${pages.length}` : pages.length ? 'only page 1' : 'no pages'
  return pages[number - 1]?.node ?? fail('invalid', `The PDF has no page ${number}. It has ${present}.`)
}

/** How far a viewer turns a page clockwise, in degrees. */
export function rotationOf(page: PDFPageLeaf): number {
  return numberOf(holderOf(page, 'Rotate'), 'Rotate') ?? 0
}

function visibleRect(page: PDFPageLeaf): Rect {
  const stated = rectOf(holderOf(page, 'MediaBox'), 'MediaBox')
  const media = hasSize(stated) ? stated : US_LETTER
  const crop = rectOf(holderOf(page, 'CropBox'), 'CropBox') ?? media
  const shared = {
    left: Math.max(media.left, crop.left),
    bottom: Math.max(media.bottom, crop.bottom),
    right: Math.min(media.right, crop.right),
    top: Math.min(media.top, crop.top),
  }
  return hasSize(shared) ? shared : media
}

/** Finds a box on a page, and refuses one that runs off it, where ink would be lost. */
export function areaOfBox(page: PDFPageLeaf, box: BoxPlacement): Area {
  const { x, y, width, height } = box
  const shown = uprightArea(visibleRect(page), rotationOf(page))
  const pointsPerUnit = numberOf(page, 'UserUnit') || 1
  const pageWidth = shown.width * pointsPerUnit
  const pageHeight = shown.height * pointsPerUnit
  if (Math.max(-x, -y, x + width - pageWidth, y + height - pageHeight) > ALLOWED_OVERHANG) {
    const size = `${hundredths(pageWidth)} by ${hundredths(pageHeight)} points`
    fail('invalid', `The box runs off page ${box.page}, which is ${size}.`)
  }
  const scale = 1 / pointsPerUnit
  return { width, height, transforms: [...shown.transforms, [scale, 0, 0, scale, x * scale, y * scale]] }
}
