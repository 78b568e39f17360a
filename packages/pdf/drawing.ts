import type { PdfRef } from '@libpdf/core'
import { cornersOf, operands, type Matrix, type Rect } from './area.js'
import type { Document } from './file/document.js'
import type { Entries } from './file/objects.js'

/** A form XObject, and the transform that puts it somewhere. */
export interface Layer {
  form: PdfRef
  matrix: Matrix
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export function addForm({ addStream }: Document, content: string, box: Rect, resources: Entries = {}): PdfRef {
  return addStream(content, { Type: 'XObject', Subtype: 'Form', BBox: cornersOf(box), Resources: resources })
}

/** A form's name in any resources. No other object of the file has its number. */
export const nameOf = (form: PdfRef): string => `Paraph${form.objectNumber}`

export function operatorsFor(layers: readonly Layer[]): string {
  return layers.map(({ form, matrix }) => `q ${operands(matrix)} cm /${nameOf(form)} Do Q`).join('\n')
}

/** A form that draws these layers. */
export function addLayers(document: Document, layers: readonly Layer[], box: Rect): PdfRef {
  return addForm(document, operatorsFor(layers), box, {
    XObject: Object.fromEntries(layers.map(({ form }) => [nameOf(form), form])),
  })
}
