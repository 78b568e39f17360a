import { fail } from 'paraph/core/internal'
import { multiply } from '../area.js'
import type { Artwork } from '../artwork.js'
import type { Document } from '../file/document.js'
import { addForm } from '../drawing.js'
import { createPaints } from '../paint.js'
import type { Font } from './font.js'

/** What is right when it is set one letter after another, from the left. */
const PLAIN_SCRIPTS =
  /[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Armn}\p{sc=Geor}\p{sc=Ethi}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}]/u
/** Accents that are letters of their own, controls, and parts of Korean syllables. */
const NOT_PLAIN = /[\p{M}\p{C}\u1100-\u11ff]/u
const NAMED_SCRIPTS =
  'Arabic Hebrew Devanagari Bengali Gurmukhi Gujarati Tamil Telugu Kannada Malayalam Sinhala Thai Lao Khmer Myanmar Tibetan'

/** In em: the height of a line, and how far down it the baseline is. */
const LINE_HEIGHT = 1.25
const BASELINE = 0.95
/** In points. */
const MARGIN = 2
const LARGEST_SIZE = 14
const SMALLEST_SIZE = 3

function describe(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
  return /\p{C}/u.test(character) ? code : `"${character}" (${code})`
}

function checkLetters(text: string, font: Font): void {
  for (const character of text) {
    if (!PLAIN_SCRIPTS.test(character) || NOT_PLAIN.test(character)) {
      const script = NAMED_SCRIPTS.split(' ').find((name) => RegExp(`\\p{sc=${name}}`, 'u').test(character))
      const what = script ? `${script}, as in ${describe(character)}` : describe(character)
      fail('unsupported', `A text mark cannot set ${what}. Stamp a picture of the text instead.`)
    }
  }
  const missing = [...text].find((character) => !font.has(character))
  if (missing) fail('unsupported', `The font has no ${describe(missing)}. ${font.advice}`)
}

/** Adds a line of text to a document. It starts at the left of each area, as large as fits. */
export function addText(document: Document, given: string, font: Font): Artwork {
  const text = given.normalize().replace(/\s+/g, ' ').trim()
  if (!text) fail('invalid', 'The text is empty, so there is nothing to put on the PDF.')
  checkLetters(text, font)
  const width = font.widthOf(text)
  // Letters may reach past their own boxes.
  const box = { left: -1, bottom: -1, right: width + 1, top: 2 }
  const paints = createPaints(document)
  const content = `${paints.set('black')} BT /Text 1 Tf ${font.encode(text)} Tj ET`
  const form = addForm(document, content, box, { ...paints.resources(), Font: { Text: font.ref } })

  return (area) => {
    const size = Math.min(LARGEST_SIZE, area.height / LINE_HEIGHT, (area.width - 2 * MARGIN) / width)
    if (!(size >= SMALLEST_SIZE))
      fail('invalid', `The text "${text.slice(0, 40)}" does not fit its box, even at ${SMALLEST_SIZE} points.`)
    const baseline = (area.height - size * LINE_HEIGHT) / 2 + size * BASELINE
    return { form, matrix: multiply(area.matrix, [size, 0, 0, -size, MARGIN, baseline]) }
  }
}
