// A name is bytes, in any encoding. The library reads it as UTF-8 or Latin-1, and forgets how it was written.
import { PdfRef, PdfStream, type PDF } from '@libpdf/core'
import { fromBinary, fromUtf8, toBinary, toUtf8 } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { positionsOf, textAt } from './cross-references.js'

/** Writes a name of the object with this reference, as its file did. */
export type NameWriter = (name: string, owner: PdfRef) => string

const NAME = /\/[^\0\t\n\f\r ()<>[\]{}/%]+/g
/** An object's entries, or the start of one that packs others, fit in these. */
const OBJECT_BYTES = 1_000_000
const HEAD_BYTES = 300

function valueOf(spelling: string): string {
  const bytes = spelling.slice(1).replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return spelling.includes('#') ? fromUtf8(fromBinary(bytes)) : bytes
}

const escape = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (byte) => `#${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)

/** How each name beyond ASCII is written in some texts, by what the library makes of it. */
function spellingsIn(texts: Iterable<string>): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>()
  for (const text of texts) {
    for (const [spelling] of text.matchAll(NAME)) {
      if (!/[\x80-\xff]|#[89a-f]/i.test(spelling)) continue
      const value = valueOf(spelling)
      found.set(value, (found.get(value) ?? new Set<string>()).add(spelling))
    }
  }
  return found
}

function* versionsOf(file: Uint8Array, { objectNumber, generation }: PdfRef): Generator<string> {
  for (const at of positionsOf(file, `${objectNumber} ${generation} obj`)) {
    if (!/\d/.test(textAt(file, at - 1, 1))) yield textAt(file, at, OBJECT_BYTES).split(/endobj|>>\s*stream/, 1)[0]
  }
}

function* packedObjectsOf(pdf: PDF, file: Uint8Array): Generator<string> {
  for (const at of positionsOf(file, '/ObjStm')) {
    const from = Math.max(0, at - HEAD_BYTES)
    const number = [...textAt(file, from, at - from).matchAll(/(\d+)\s+0\s+obj/g)].at(-1)?.[1]
    const stream = number && pdf.context.registry.resolve(PdfRef.of(Number(number)))
    if (stream instanceof PdfStream) yield toBinary(stream.getDecodedData())
  }
}

export function createNameWriter(pdf: PDF, file: Uint8Array): NameWriter {
  const byOwner = new Map<PdfRef, Map<string, Set<string>>>()
  let packed: Map<string, Set<string>> | undefined

  return (name, owner) => {
    const asUtf8 = (): string => `/${escape(toBinary(toUtf8(name)), /[^!-~]|[#()<>[\]{}/%]/g)}`
    if (/^[\w.+-]*$/.test(name)) return `/${name}`
    if (!/[\x80-\uffff]/.test(name)) return asUtf8()
    if (!byOwner.has(owner)) byOwner.set(owner, spellingsIn(versionsOf(file, owner)))
    const own = byOwner.get(owner)!.get(name)
    if (!own) packed ??= spellingsIn(packedObjectsOf(pdf, file))
    const spellings = own ?? packed!.get(name)
    if (spellings?.size === 1) return [...spellings][0]
    return name.includes('\ufffd')
      ? fail('unsupported', 'The PDF has names that are not Unicode and cannot be told apart. Print it to a PDF first.')
      : asUtf8()
  }
}
