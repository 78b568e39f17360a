// The outlines of an .otf file, in Adobe's Compact Font Format.
import { viewOf } from 'paraph/core/codec/internal'

/** Such outlines, as a PDF needs them. */
export interface CompactFont {
  /** What a PDF calls each glyph. In Chinese, Japanese and Korean fonts, that need not be its place. */
  codes: number[] | undefined
  /** The outlines, with those that no code names blanked, so that they pack to nothing. */
  keeping(codes: ReadonlySet<number>): Uint8Array
}

const CHARSET = 15
const CHAR_STRINGS = 17
const ESCAPE = 12
/** The escaped operator that only a font with codes of its own has. */
const REGISTRY = 256 * ESCAPE + 30
const LAST_OPERATOR = 21
const END_CHAR = 14

/** Where each item of an index begins, and last where the index ends. */
function boundsOfIndex(data: Uint8Array, at: number): number[] {
  const count = viewOf(data).getUint16(at)
  const size = data[at + 2]
  const before = at + 2 + (count + 1) * size
  return Array.from({ length: count + 1 }, (_, index) => {
    const from = at + 3 + index * size
    return before + data.subarray(from, from + size).reduce((sum, byte) => 256 * sum + byte, 0)
  })
}

/** The number that begins at a place in a dictionary, and how many bytes it takes. No fraction is needed. */
function operandAt(data: Uint8Array, at: number): [value: number, length: number] {
  const byte = data[at]
  if (byte === 28) return [viewOf(data).getInt16(at + 1), 3]
  if (byte === 29) return [viewOf(data).getInt32(at + 1), 5]
  if (byte === 30) return [NaN, 2 + data.subarray(at + 1).findIndex((digits) => (digits & 15) === 15)]
  return byte <= 246 ? [byte - 139, 1] : [256 * (byte - 247) + data[at + 1] + 108, 2]
}

/** The last number before each operator of a dictionary. */
function readDictionary(data: Uint8Array): Map<number, number> {
  const entries = new Map<number, number>()
  let operand = 0
  for (let at = 0; at < data.length;) {
    if (data[at] > LAST_OPERATOR) {
      const [value, length] = operandAt(data, at)
      operand = value
      at += length
    } else {
      const isEscaped = data[at] === ESCAPE
      entries.set(isEscaped ? 256 * ESCAPE + data[at + 1] : data[at], operand)
      at += isEscaped ? 2 : 1
    }
  }
  return entries
}

/** Format 0 lists each code. Formats 1 and 2 list ranges, whose lengths take that many bytes. */
function readCharset(data: Uint8Array, start: number, count: number): number[] {
  const view = viewOf(data)
  const format = data[start]
  const codes = [0]
  for (let at = start + 1; codes.length < count; at += 2 + format) {
    const more = format === 2 ? view.getUint16(at + 2) : format && data[at + 2]
    for (let step = 0; step <= more; step++) codes.push(view.getUint16(at) + step)
  }
  return codes
}

export function readCompactFont(data: Uint8Array): CompactFont {
  const names = boundsOfIndex(data, data[2])
  const [from, to] = boundsOfIndex(data, names.at(-1)!)
  const top = readDictionary(data.subarray(from, to))
  // Such a font is small, and may build a letter from glyphs that the text does not name.
  if (!top.has(REGISTRY)) return { codes: undefined, keeping: () => data }

  const glyphs = boundsOfIndex(data, top.get(CHAR_STRINGS)!)
  const codes = readCharset(data, top.get(CHARSET)!, glyphs.length - 1)
  return {
    codes,
    keeping(used) {
      const kept = new Uint8Array(data)
      for (let glyph = 1; glyph < glyphs.length - 1; glyph++) {
        if (!used.has(codes[glyph])) kept.fill(END_CHAR, glyphs[glyph], glyphs[glyph + 1])
      }
      return kept
    },
  }
}
