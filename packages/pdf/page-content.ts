import { PdfArray, PdfDict, PdfStream, type PdfObject, type PdfRef } from '@libpdf/core'
import { toBinary } from 'paraph/core/codec/internal'
import type { Document } from './file/document.js'
import { nameOf, operatorsFor, type Layer } from './drawing.js'
import { findClosers } from './imbalance.js'
import { toObject } from './file/objects.js'

/** Draws layers over all that a page has, and says whether it could. */
export type PagePainter = (page: PdfDict, layers: readonly Layer[]) => boolean

const MAX_CONTENT_BYTES = 16_000_000
/** Our own entry in a stream after which the page's graphics state is as it began. */
const RESTORED = 'ParaphRestored'

/** The operators that close all that a page's content leaves open, or nothing if that cannot be known. */
function closersFor(streams: PdfStream[]): string[] | undefined {
  let content = ''
  for (const stream of streams) {
    const bytes = stream.getDecodedData()
    if (content.length + bytes.length > MAX_CONTENT_BYTES || (stream.data.length > 20 && !bytes.length))
      return undefined
    content += `${toBinary(bytes)}\n`
  }
  return findClosers(content)
}

function addResources({ dict, holder }: Document, page: PdfDict, layers: readonly Layer[]): void {
  function inside(parent: PdfDict, key: string): PdfDict {
    if (!dict(parent, key)) parent.set(key, new PdfDict())
    return dict(parent, key)!
  }
  // Pages that share these come to no harm by a name that they do not use.
  const forms = inside(inside(holder(page, 'Resources') ?? page, 'Resources'), 'XObject')
  for (const { form } of layers) forms.set(nameOf(form), form)
}

export function createPagePainter(document: Document): PagePainter {
  const { entry, follow, addStream } = document
  /** Initials on each page are the same few operators. */
  const added = new Map<string, PdfRef>()

  function streamOf(content: string, isRestored?: true): PdfRef {
    if (!added.has(content)) added.set(content, addStream(content, { [RESTORED]: isRestored }))
    return added.get(content)!
  }

  return (page, layers) => {
    const contents = entry(page, 'Contents')
    const listed = contents instanceof PdfArray ? contents.toArray() : [page.get('Contents')]
    const own = listed.filter((item): item is PdfObject => follow(item) instanceof PdfStream)
    const streams = own.map((item) => follow(item) as PdfStream)
    // In a tagged file, anything that is not in its structure has to say so.
    const drawing = `/Artifact BMC\n${operatorsFor(layers)}\nEMC\n`
    if (streams.at(-1)?.has(RESTORED)) own.push(streamOf(drawing, true))
    else {
      let closers: string[] | undefined
      try {
        closers = closersFor(streams)
      } catch {
        // It is too large to unpack, or packed in a way that is not known.
      }
      if (!closers) return false
      own.unshift(streamOf('q\n'))
      // `n` drops a path that was begun and never painted.
      own.push(streamOf(['', 'n', ...closers, 'Q', drawing].join('\n'), true))
    }
    addResources(document, page, layers)
    page.set('Contents', toObject(own))
    return true
  }
}
