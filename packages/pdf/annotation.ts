import { PdfString, type PdfDict, type PdfRef } from '@libpdf/core'
import { cornersOf, type Rect } from './area.js'
import type { Document } from './file/document.js'
import { addLayers, type Layer } from './drawing.js'
import { toObject } from './file/objects.js'

/** It is printed, and cannot be selected, moved or edited. */
const FLAGS = (1 << 2) | (1 << 6) | (1 << 7) | (1 << 9)

/** Puts an annotation in a tagged file's structure, as a figure, so that a screen reader finds it. */
function tag(document: Document, page: PdfDict, annotation: PdfRef, words: PdfString): void {
  const { catalog, add, append, dict, dicts, follow, number, numbers, refOf } = document
  const root = dict(catalog, 'StructTreeRoot')
  if (!root) return
  if (!root.has('ParentTree')) root.set('ParentTree', add({}))
  const parents = dict(root, 'ParentTree')
  if (!parents) return
  const lastKid = dicts(parents, 'Kids').at(-1)
  const highest = (lastKid ? numbers(lastKid, 'Limits') : numbers(parents, 'Nums')).at(-1) ?? -1
  const key = Math.max(highest + 1, number(root, 'ParentTreeNextKey') ?? 0)

  const figure = add({ S: 'Figure', P: refOf(root), Pg: refOf(page), Alt: words })
  const element = add({ S: 'Annot', P: figure, Pg: refOf(page), Alt: words, K: { Type: 'OBJR', Obj: annotation } })
  append(follow(figure) as PdfDict, 'K', element)
  append(root, 'K', figure)
  if (lastKid) append(parents, 'Kids', add({ Limits: [key, key], Nums: [key, element] }))
  else append(parents, 'Nums', key, element)
  root.set('ParentTreeNextKey', toObject(key + 1))
  const own = follow(annotation) as PdfDict
  own.set('StructParent', toObject(key))
  if (!page.has('Tabs')) page.set('Tabs', toObject('S'))
}

/** Draws layers as a stamp, above a page's content and its other annotations. `words` say what it shows. */
export function addStamp(
  document: Document,
  page: PdfDict,
  layers: readonly Layer[],
  rect: Rect,
  words: string,
): PdfDict {
  const contents = PdfString.fromString(words)
  const annotation = document.add({
    Type: 'Annot',
    Subtype: 'Stamp',
    Rect: cornersOf(rect),
    F: FLAGS,
    Contents: contents,
    AP: { N: addLayers(document, layers, rect) },
  })
  document.append(page, 'Annots', annotation)
  tag(document, page, annotation, contents)
  return document.follow(annotation) as PdfDict
}
