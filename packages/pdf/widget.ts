import { PDFDict, PDFName, PDFStream, type PDFDocument, type PDFPageLeaf } from '@cantoo/pdf-lib'
import { hasSize, operands, rectOf, uprightArea, type Area, type Matrix, type Rect } from './area.js'
import { dictOf, entryOf, numberOf, numbersOf } from './objects.js'
import type { Layer } from './page-content.js'
import { rotationOf } from './page-geometry.js'

const HIDDEN_FLAG = 1 << 1
const NO_VIEW_FLAG = 1 << 5
/** The operator that sets a fill colour, by its number of components. */
const SET_FILL: Partial<Record<number, string>> = { 1: 'g', 3: 'rg', 4: 'k' }

/** A widget's box. Ink is upright as the page is shown, unless the widget has a rotation of its own. */
export function areaOfWidget(page: PDFPageLeaf, widget: PDFDict): Area {
  const rotation = numberOf(dictOf(widget, 'MK'), 'R') || rotationOf(page)
  return uprightArea(rectOf(widget, 'Rect')!, rotation)
}

function appearanceOf(widget: PDFDict): PDFStream | undefined {
  const normal = entryOf(dictOf(widget, 'AP'), 'N')
  const state = entryOf(widget, 'AS')
  const current = normal instanceof PDFDict && state instanceof PDFName ? normal.lookup(state) : normal
  return current instanceof PDFStream ? current : undefined
}

/** A viewer stretches an appearance so that the bounds of its transformed box fill the widget. */
function stretchTo(rect: Rect, box: Rect, [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: number[]): Matrix {
  const corners = [box.left, box.right].flatMap((x) => [box.bottom, box.top].map((y) => ({ x, y })))
  const xs = corners.map(({ x, y }) => a * x + c * y + e)
  const ys = corners.map(({ x, y }) => b * x + d * y + f)
  const left = Math.min(...xs)
  const bottom = Math.min(...ys)
  const scaleX = (rect.right - rect.left) / (Math.max(...xs) - left || 1)
  const scaleY = (rect.top - rect.bottom) / (Math.max(...ys) - bottom || 1)
  return [scaleX, 0, 0, scaleY, rect.left - left * scaleX, rect.bottom - bottom * scaleY]
}

function detachAppearance({ context, catalog }: PDFDocument, widget: PDFDict, rect: Rect): Layer | undefined {
  const form = appearanceOf(widget)
  const box = rectOf(form?.dict, 'BBox')
  if (!form || !hasSize(box)) return undefined
  // An appearance may leave these out, which a form drawn by a page may not.
  form.dict.set(PDFName.of('Subtype'), PDFName.of('Form'))
  const defaults = dictOf(catalog, 'AcroForm')?.get(PDFName.of('DR'))
  if (defaults && !dictOf(form.dict, 'Resources')) form.dict.set(PDFName.Resources, defaults)

  const empty = context.stream('', { Type: 'XObject', Subtype: 'Form', BBox: [0, 0, 1, 1], Resources: {} })
  widget.set(PDFName.of('AP'), context.obj({ N: context.register(empty) }))
  const transform = stretchTo(rect, box, numbersOf(form.dict, 'Matrix'))
  return { form: context.getObjectRef(form) ?? context.register(form), transforms: [transform] }
}

function detachBackground({ context }: PDFDocument, widget: PDFDict, rect: Rect): Layer | undefined {
  const traits = dictOf(widget, 'MK')?.clone()
  const color = numbersOf(traits, 'BG')
  const setFill = SET_FILL[color.length]
  if (!traits || !setFill) return undefined
  traits.delete(PDFName.of('BG'))
  widget.set(PDFName.of('MK'), traits)

  const { left, bottom, right, top } = rect
  const content = `${operands(color)} ${setFill} ${operands([left, bottom, right - left, top - bottom])} re f`
  const form = context.stream(content, { Type: 'XObject', Subtype: 'Form', BBox: [left, bottom, right, top] })
  return { form: context.register(form), transforms: [] }
}

/**
 * Makes a widget see-through, and gives what it showed, for the page to draw under the ink. Viewers paint widgets
 * above the page, and may rebuild a field's appearance at any time, so ink is safe only on the page itself.
 */
export function detachLook(document: PDFDocument, widget: PDFDict): Layer[] {
  const flags = numberOf(widget, 'F') ?? 0
  if (flags & (HIDDEN_FLAG | NO_VIEW_FLAG)) return []
  const rect = rectOf(widget, 'Rect')!
  const background = detachBackground(document, widget, rect)
  const look = detachAppearance(document, widget, rect) ?? background
  return look ? [look] : []
}
