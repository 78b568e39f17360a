import { Standard14Font, type PdfRef } from '@libpdf/core'
import { SignatureError } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import { bytesOf, type Document } from '../file/document.js'
import { hex } from '../file/serialize.js'
import { embedFont, finishFont } from './embed.js'

/** A font of a document. Sizes are in em. */
export interface Font {
  ref: PdfRef
  /** For an error: which font this is, and what to do about a letter that it lacks. */
  advice: string
  has(character: string): boolean
  widthOf(text: string): number
  /** The text as a string in hexadecimal, in which nothing has a meaning of its own. */
  encode(text: string): string
  /** To be called once all text is encoded. */
  finish?(): void
}

/** What WinAnsiEncoding has from 0x80 on. The rest of it is Latin-1. */
const WINDOWS_LETTERS = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ'

function helvetica(document: Document): Font {
  if (document.claims.archive || document.claims.isAccessible)
    fail('unsupported', 'The file is a PDF/A or a PDF/UA, whose fonts must be embedded. Give a font.')
  const codeOf = (character: string): number =>
    /[ -~\xa0-\xff]/.test(character) ? character.charCodeAt(0) : 0x80 + WINDOWS_LETTERS.indexOf(character)
  return {
    ref: document.add({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' }),
    advice: 'The default font, Helvetica, has only Western European letters. Give a font that has it.',
    has: (character) => /[ -~\xa0-\xff]/.test(character) || WINDOWS_LETTERS.includes(character),
    widthOf: (text) => Standard14Font.of('Helvetica').widthOfTextAtSize(text, 1),
    encode: (text) => hex([...text].map(codeOf)),
  }
}

/** The library reads a table only when it is used, so damage can come to light at any step. */
function orDamaged<Result>(step: () => Result): Result {
  try {
    return step()
  } catch (cause) {
    if (cause instanceof SignatureError) throw cause
    throw new SignatureError('damaged', 'The font file is damaged or cut short.', { cause })
  }
}

/** Adds the font in a file to a document, or with none Helvetica, which every viewer has. */
export function addFont(document: Document, file: Uint8Array | ArrayBuffer | undefined): Font {
  if (file === undefined) return helvetica(document)
  const font = orDamaged(() => embedFont(document, bytesOf(file, 'the font')))
  return {
    ref: font.ref,
    advice: 'Give a font that has it. A web font is often split into files that each have only some letters.',
    has: (character) => orDamaged(() => font.codePointToGid(character.codePointAt(0)!) > 0),
    widthOf: (text) => orDamaged(() => font.widthOfTextAtSize(text, 1)),
    encode: (text) => hex(font.encodeTextToGids(text), 4),
    finish: () => orDamaged(() => finishFont(document, font)),
  }
}
