import { decodePDFRawStream, PDFArray, PDFName, PDFRawStream, type PDFPageLeaf, type PDFRef } from '@cantoo/pdf-lib'
import { toBinary } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { operands, type Matrix } from './area.js'
import { findImbalance } from './imbalance.js'
import { dictOf, holderOf } from './objects.js'

/** A form XObject, and the transforms that put it on a page, outermost first. */
export interface Layer {
  form: PDFRef
  transforms: Matrix[]
}

const MAX_CONTENT_BYTES = 100_000_000
const SPACE = 0x20

/** A page's operators, one character a byte. */
function readContent(streams: unknown[]): string {
  let content = ''
  for (const stream of streams) {
    if (!(stream instanceof PDFRawStream) || !stream.contents.length) continue
    const decoder = decodePDFRawStream(stream)
    // In pieces, so that a small file cannot unpack to fill the memory.
    const pieceBytes = 1 << 16
    for (let piece = decoder.getBytes(pieceBytes); piece.length; piece = decoder.getBytes(pieceBytes)) {
      content += toBinary(new Uint8Array(piece))
      if (content.length > MAX_CONTENT_BYTES) fail('too-large', "The PDF page's content is past the limit of 100 MB.")
    }
    content += '\n'
  }
  return content
}

function blankOut(content: string, positions: number[]): Uint8Array {
  const bytes = Uint8Array.from(content, (character) => character.charCodeAt(0))
  for (const position of positions) bytes[position] = SPACE
  return bytes
}

/** Names a form in a copy of the page's resources, since other pages may share them. */
function addResource(page: PDFPageLeaf, form: PDFRef): PDFName {
  const resources = dictOf(holderOf(page, 'Resources'), 'Resources')?.clone() ?? page.context.obj({})
  const forms = dictOf(resources, 'XObject')?.clone() ?? page.context.obj({})
  let number = 1
  while (forms.has(PDFName.of(`Paraph${number}`))) number++
  const name = PDFName.of(`Paraph${number}`)
  forms.set(name, form)
  resources.set(PDFName.XObject, forms)
  page.set(PDFName.Resources, resources)
  return name
}

/** Draws layers over all that a page has, in the graphics state that the page began with. */
export function paintOnPage(page: PDFPageLeaf, layers: Layer[]): void {
  const { context } = page
  const contents = page.Contents()
  const listed = contents instanceof PDFArray ? contents.asArray() : [page.get(PDFName.Contents)]
  const streams = listed.filter((entry) => context.lookup(entry) instanceof PDFRawStream)
  const content = readContent(streams.map((entry) => context.lookup(entry)))
  const { closers, strayRestores } = findImbalance(content)
  // Most viewers ignore a Q that has no q. Left in, it would now undo the q that is put before the page.
  const own = strayRestores.length ? [context.register(context.flateStream(blankOut(content, strayRestores)))] : streams

  const drawings = layers.map(({ form, transforms }) => {
    const placing = transforms.map((matrix) => `${operands(matrix)} cm`).join(' ')
    return `q ${placing} ${addResource(page, form)} Do Q`
  })
  const before = context.stream('q\n')
  // `n` drops a path that was begun and never painted.
  const after = context.stream(['', 'n', ...closers, 'Q', ...drawings, ''].join('\n'))
  page.set(PDFName.Contents, context.obj([context.register(before), ...own, context.register(after)]))
}
