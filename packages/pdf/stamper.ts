import type { PdfDict } from '@libpdf/core'
import { fail } from 'paraph/core/internal'
import { addStamp } from './annotation.js'
import { rectOfArea, type Area } from './area.js'
import type { Artwork } from './artwork.js'
import type { Document } from './file/document.js'
import { fieldsOf, findField, isFilled, makeReadOnly, markStamped, type Field } from './fields.js'
import { createPagePainter } from './page-content.js'
import { areaOfBox, areaOfWidget, pageAt } from './page-geometry.js'
import { permissionsOf } from './permissions.js'
import type { PdfPlacement } from './placement.js'
import { canShowThrough, coversOf, paintInWidget, rebuildsAppearances, showThrough } from './widget.js'

/** Puts artwork in a place. `words` say what it shows, for a screen reader. */
export type Stamper = (artwork: Artwork, place: PdfPlacement, words: string) => void

/**
 * A mark goes into its page's own content where it may, since a viewer can delete an annotation. Otherwise it is an
 * annotation, and where only filling in is allowed, its field's appearance. With `fillsFields`, a field takes one mark.
 */
export function createStamper(document: Document, fillsFields: boolean): Stamper {
  const fields = fieldsOf(document)
  const permissions = permissionsOf(document, fields)
  const paintOnPage = createPagePainter(document)

  /** Gives the annotation, if it takes one. */
  function paint(artwork: Artwork, page: PdfDict, area: Area, words: string): PdfDict | undefined {
    const rect = rectOfArea(area)
    const covers = coversOf(document, page, rect)
    const clearable = covers.filter((cover) => canShowThrough(document, cover) && !permissions.locked.has(cover))
    const mark = artwork(area)
    const layers = [...clearable.flatMap((widget) => showThrough(document, widget, mark)), mark]
    if (permissions.changePages && clearable.length === covers.length && paintOnPage(page, layers)) return
    return addStamp(document, page, layers, rect, words)
  }

  function fill(artwork: Artwork, field: Field, words: string): void {
    const { name, widgets } = field
    if (fillsFields && isFilled(document, field)) fail('invalid', `The field "${name}" is filled already.`)
    const onlyInField = !permissions.changePages && !permissions.annotate
    if (onlyInField && field.type === 'text' && rebuildsAppearances(document))
      fail(
        'unsupported',
        `The PDF allows only filling in, and asks viewers to redraw its fields, which would hide a mark in "${name}".`,
      )
    for (const { page, widget } of widgets) {
      const area = areaOfWidget(document, page, widget, name)
      const holder = onlyInField
        ? paintInWidget(document, widget, artwork(area))
        : paint(artwork, pageAt(document, page), area, words)
      markStamped(field, holder)
    }
    // Over a field that can be edited, viewers show a box to type in, and not its appearance.
    if (fillsFields || onlyInField) makeReadOnly(document, field)
  }

  return (artwork, place, words) => {
    const field = place.field === undefined ? undefined : findField(fields, place.field)
    permissions.check(field)
    if (place.field === undefined) paint(artwork, pageAt(document, place.page), areaOfBox(document, place), words)
    else fill(artwork, field!, words)
  }
}
