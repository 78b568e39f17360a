import type { EmbeddedFont, PdfDict } from '@libpdf/core'
import { fail } from 'paraph/core/internal'
import type { Document } from '../file/document.js'
import { toObject } from '../file/objects.js'
import { readCompactFont } from './cff.js'
import { fileOf, tablesOf } from './font-file.js'

/** The library would embed the whole of an .otf file, and name its glyphs by their places. */
function keepCompactOutlines(font: EmbeddedFont, outlines: Uint8Array): void {
  const { program } = font
  const { codes, keeping } = readCompactFont(outlines)
  program.getData = () => keeping(new Set(font.getUsedGlyphIds()))
  if (!codes) return
  const [glyphOf, widthOf] = [program.getGlyphId.bind(program), program.getAdvanceWidth.bind(program)]
  program.getGlyphId = (codePoint) => codes[glyphOf(codePoint)]
  program.getAdvanceWidth = (code) => widthOf(codes.indexOf(code))
}

export function embedFont({ pdf }: Document, file: Uint8Array): EmbeddedFont {
  const tables = tablesOf(file)
  const compact = tables.has('glyf') ? undefined : tables.get('CFF ')
  if (!compact && !tables.has('glyf'))
    fail(
      'unsupported',
      'The font has no outlines that a PDF can hold. Give a .ttf file, or an .otf that is not variable.',
    )
  const font = pdf.embedFont(fileOf(tables))
  if (compact) keepCompactOutlines(font, compact)
  return font
}

/** Adds the glyphs that were used to the file. */
export function finishFont({ pdf, claims, addStream, dict, dicts, follow }: Document, font: EmbeddedFont): void {
  pdf.fonts.finalize(true)
  const [descendant] = dicts(follow(font.ref) as PdfDict, 'DescendantFonts')
  const descriptor = dict(descendant, 'FontDescriptor')!
  const compact = dict(descriptor, 'FontFile3')
  compact?.set('Subtype', toObject('CIDFontType0C'))
  if (claims.archive !== 1) return
  // PDF/A-1 asks for a bit for each glyph that is there.
  const codes = compact ? everyCodeOf(font) : font.getUsedGlyphIds()
  const bits = new Uint8Array((codes.reduce((most, code) => Math.max(most, code)) >> 3) + 1)
  for (const code of codes) bits[code >> 3] |= 0x80 >> (code & 7)
  descriptor.set('CIDSet', addStream(bits))
}

const everyCodeOf = ({ program }: EmbeddedFont): number[] =>
  readCompactFont(program.getData()).codes ?? Array.from({ length: program.numGlyphs }, (_, glyph) => glyph)
