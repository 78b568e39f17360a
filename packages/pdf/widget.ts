// Viewers paint a form's widgets above all else, and may rebuild a field's appearance at any time.
import { PdfDict, PdfName, PdfStream } from '@libpdf/core'
import { fromBinary, toBinary } from 'paraph/core/codec/internal'
import { boundsOf, hasSize, intersect, operands, rectOf, type Matrix, type Rect } from './area.js'
import type { Document } from './file/document.js'
import { addForm, addLayers, IDENTITY, nameOf, operatorsFor, type Layer } from './drawing.js'
import { toObject } from './file/objects.js'

const HIDDEN_FLAG = 1 << 1
const PRINT_FLAG = 1 << 2
const NO_VIEW_FLAG = 1 << 5
/** The operator that sets a fill colour, by its number of components. */
const SET_FILL: Partial<Record<number, string>> = { 1: 'g', 3: 'rg', 4: 'k' }
/** The operators that cover an area: fills, shadings, pictures and other forms. */
const COVERS = /(?<![\w/])(?:[fFBb]\*?|sh|Do|BI)(?![\w*])/
/** Our own entry in an appearance that is a list of layers. */
const LAYERED = 'ParaphLayered'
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

export function appearanceOf({ dict, entry }: Document, widget: PdfDict): PdfStream | undefined {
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

/** Whether `showThrough` can do so. A box to tick has an appearance for each state, and a digital signature is not ours to touch. */
export function canShowThrough({ dict, holder, name }: Document, annotation: PdfDict): boolean {
  const hasStates = dict(dict(annotation, 'AP'), 'N')?.type === 'dict'
  return name(annotation, 'Subtype') === 'Widget' && !hasStates && !dict(holder(annotation, 'V'), 'V')
}

function mayBeOpaque(appearance: PdfStream): boolean {
  try {
    return COVERS.test(toBinary(appearance.getDecodedData()))
  } catch {
    return true
  }
}

function drawOverLook(document: Document, widget: PdfDict, layer: Layer): void {
  const rect = rectOf(document, widget, 'Rect')!
  const present = appearanceOf(document, widget)
  // One more layer, since a form around a form for each mark would soon nest deeper than viewers go.
  if (present?.has(LAYERED)) {
    document.dict(document.dict(present, 'Resources'), 'XObject')!.set(nameOf(layer.form), layer.form)
    present.setData(fromBinary(`${toBinary(present.getDecodedData())}\n${operatorsFor([layer])}`))
    return
  }
  widget.set('AP', toObject({ N: addLayers(document, [...lookOf(document, widget, rect), layer], rect) }))
  appearanceOf(document, widget)!.set(LAYERED, toObject(true))
}

/**
 * Keeps a widget from hiding a layer that is under it, and gives any background that the page must now paint. An
 * opaque appearance gets the layer too. Blending would not do, since pdf.js paints some widgets on their own canvases.
 */
export function showThrough(document: Document, widget: PdfDict, layer: Layer): Layer[] {
  const appearance = appearanceOf(document, widget)
  const background = detachBackground(document, widget, rectOf(document, widget, 'Rect')!)
  if (appearance && mayBeOpaque(appearance)) drawOverLook(document, widget, layer)
  const isAlwaysSeen = (flagsOf(document, widget) & (PRINT_FLAG | NO_VIEW_FLAG)) === PRINT_FLAG
  return isAlwaysSeen && (!appearance || rebuildsAppearances(document)) ? background : []
}

/** Draws a layer in a widget's own appearance, which is all that a file may allow, and gives that appearance. */
export function paintInWidget(document: Document, widget: PdfDict, layer: Layer): PdfStream {
  drawOverLook(document, widget, layer)
  widget.set('F', toObject((flagsOf(document, widget) & ~(HIDDEN_FLAG | NO_VIEW_FLAG)) | PRINT_FLAG))
  return appearanceOf(document, widget)!
}
