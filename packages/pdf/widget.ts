// Viewers paint a form's widgets above all else, and may rebuild a field's appearance at any time.
import { PdfDict, PdfName, PdfStream } from '@libpdf/core'
import { boundsOf, hasSize, intersect, operands, rectOf, type Matrix, type Rect } from './area.js'
import type { Document } from './document.js'
import { addForm, addLayers, IDENTITY, nameOf, operatorsFor, type Layer } from './drawing.js'
import { toObject } from './objects.js'

const HIDDEN_FLAG = 1 << 1
const PRINT_FLAG = 1 << 2
const NO_VIEW_FLAG = 1 << 5
/** The operator that sets a fill colour, by its number of components. */
const SET_FILL: Partial<Record<number, string>> = { 1: 'g', 3: 'rg', 4: 'k' }
/** Our own entry in an appearance that hides nothing. */
const SEE_THROUGH = 'ParaphSeeThrough'
/** In points. Neighbouring boxes often share an edge. */
const LEAST_OVERLAP = 1

const flagsOf = (document: Document, annotation: PdfDict): number => document.number(annotation, 'F') ?? 0

/** The annotations of a page that may hide some of a rectangle. */
export function coversOf(document: Document, page: PdfDict, rect: Rect): PdfDict[] {
  return document.dicts(page, 'Annots').filter((annotation) => {
    const own = rectOf(document, annotation, 'Rect')
    if (!own || flagsOf(document, annotation) & HIDDEN_FLAG) return false
    const { left, bottom, right, top } = intersect(own, rect)
    const isPainted = !['Link', 'Popup'].includes(document.name(annotation, 'Subtype') ?? '')
    return isPainted && Math.min(right - left, top - bottom) > LEAST_OVERLAP
  })
}

export function rebuildsAppearances({ catalog, dict, isTrue }: Document): boolean {
  return isTrue(dict(catalog, 'AcroForm'), 'NeedAppearances')
}

function appearanceOf({ dict, entry }: Document, widget: PdfDict): PdfStream | undefined {
  const normal = entry(dict(widget, 'AP'), 'N')
  const state = entry(widget, 'AS')
  if (normal instanceof PdfStream) return normal
  const current = normal instanceof PdfDict && state instanceof PdfName ? entry(normal, state.value) : undefined
  return current instanceof PdfStream ? current : undefined
}

/** What a widget shows now, in the page's space. A viewer stretches that so that its transformed box fills the widget. */
function lookOf(document: Document, widget: PdfDict, rect: Rect): Layer[] {
  const form = appearanceOf(document, widget)
  const box = rectOf(document, form, 'BBox')
  if (!form || !hasSize(box)) return []
  // An appearance may leave these out, which a form inside another may not.
  if (!form.has('Subtype')) form.set('Subtype', toObject('Form'))
  const defaults = document.dict(document.catalog, 'AcroForm')?.get('DR')
  if (defaults && !form.has('Resources')) form.set('Resources', defaults)

  const own = document.numbers(form, 'Matrix')
  const { left, bottom, right, top } = boundsOf(
    box,
    own.length === IDENTITY.length ? (own as unknown as Matrix) : IDENTITY,
  )
  const scaleX = (rect.right - rect.left) / (right - left || 1)
  const scaleY = (rect.top - rect.bottom) / (top - bottom || 1)
  return [
    {
      form: document.refOf(form),
      matrix: [scaleX, 0, 0, scaleY, rect.left - left * scaleX, rect.bottom - bottom * scaleY],
    },
  ]
}

/** Takes away the background that a viewer would paint for a widget, and gives it as a layer. */
function detachBackground(document: Document, widget: PdfDict, rect: Rect): Layer[] {
  const traits = document.dict(widget, 'MK')?.clone()
  const color = document.numbers(traits, 'BG')
  const setFill = SET_FILL[color.length]
  if (!traits || !setFill) return []
  traits.delete('BG')
  widget.set('MK', traits)
  const { left, bottom, right, top } = rect
  const content = `${operands(color)} ${setFill} ${operands([left, bottom, right - left, top - bottom])} re f`
  return [{ form: addForm(document, content, rect), matrix: IDENTITY }]
}

/** Whether `makeSeeThrough` can do so. A box to tick has an appearance for each state, and a digital signature is not ours to touch. */
export function canBeSeenThrough(document: Document, annotation: PdfDict): boolean {
  const { dict, holder, name } = document
  // PDF/A-1 has no blending.
  if (name(annotation, 'Subtype') !== 'Widget' || document.claims.archive === 1) return false
  return !annotation.has('AS') && !dict(holder(annotation, 'V'), 'V')
}

/** Makes a widget show what is under it, as a highlighter does. Gives any background that the page must now paint. */
export function makeSeeThrough(document: Document, widget: PdfDict): Layer[] {
  if (appearanceOf(document, widget)?.has(SEE_THROUGH)) return []
  const rect = rectOf(document, widget, 'Rect')!
  const look = lookOf(document, widget, rect)
  const background = detachBackground(document, widget, rect)
  for (const { form } of look) {
    const resources = { ExtGState: { Tint: { BM: 'Multiply' } }, XObject: { [nameOf(form)]: form } }
    const tinted = addForm(document, `/Tint gs ${operatorsFor(look)}`, rect, resources)
    const stream = document.follow(tinted) as PdfStream
    stream.set(SEE_THROUGH, toObject(true))
    widget.set('AP', toObject({ N: tinted }))
  }
  const isAlwaysSeen = (flagsOf(document, widget) & (PRINT_FLAG | NO_VIEW_FLAG)) === PRINT_FLAG
  return isAlwaysSeen && (!look.length || rebuildsAppearances(document)) ? background : []
}

/** Draws a layer in a widget's own appearance, which is all that a file may allow. */
export function paintInWidget(document: Document, widget: PdfDict, layer: Layer): void {
  const rect = rectOf(document, widget, 'Rect')!
  widget.set('AP', toObject({ N: addLayers(document, [...lookOf(document, widget, rect), layer], rect) }))
  widget.set('F', toObject((flagsOf(document, widget) & ~(HIDDEN_FLAG | NO_VIEW_FLAG)) | PRINT_FLAG))
}
