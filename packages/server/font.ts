import { toUtf8 } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import type { CanvasLibrary } from './canvas.js'
import { sha256Hex } from './web-crypto.js'

/** Where a WOFF or WOFF2 header holds the font's own version number, which no reader acts on. */
const VERSION_OFFSETS = new Map([
  ['wOFF', 20],
  ['wOF2', 24],
])

/** Files that stay registered, under versions of the library that cannot remove a font. */
const permanent = new Set<string>()

/**
 * The same font under another path or in other bytes. The library keeps one entry for each file, so removing ours
 * would otherwise remove one that the app registered from the same file.
 */
function distinctCopy(file: string | Uint8Array): string | Buffer {
  if (typeof file === 'string') return file.replace(/(?<=^|[/\\])[^/\\]*$/, './././$&')
  const bytes = Buffer.from(file)
  const versionOffset = VERSION_OFFSETS.get(bytes.toString('latin1', 0, 4))
  if (!versionOffset) return Buffer.concat([bytes, Buffer.alloc(4)])
  bytes[versionOffset] ^= 0xff
  return bytes
}

/**
 * Calls `draw` with a family name for a font file. The library's fonts belong to the whole process, and a file also
 * answers to its own family name, so it is registered only while `draw` runs. `draw` must not wait for anything.
 */
export async function withFont<Result>(
  { GlobalFonts }: CanvasLibrary,
  file: string | Uint8Array,
  draw: (family: string) => Result,
): Promise<Result> {
  const isPath = typeof file === 'string'
  // The library caches by family, and every copy of Paraph shares it, so the name must come from the file alone.
  const family = `paraph-font-${await sha256Hex(isPath ? toUtf8(file) : Uint8Array.from(file))}`
  if (permanent.has(family)) return draw(family)
  const copy = distinctCopy(file)
  const key = typeof copy === 'string' ? GlobalFonts.registerFromPath(copy, family) : GlobalFonts.register(copy, family)
  if (!key) fail('invalid', `fontFile${isPath ? ` ${file}` : ''} could not be read as a font.`)
  try {
    return draw(family)
  } finally {
    if (typeof key === 'object' && GlobalFonts.remove) GlobalFonts.remove(key)
    else permanent.add(family)
  }
}

/** Refuses a name that would come out as empty boxes, or as nothing. */
export function checkGlyphs({ createCanvas }: CanvasLibrary, text: string, font: string): void {
  const context = createCanvas(1, 1).getContext('2d')
  context.font = `100px ${font}`
  function shape(character: string): string {
    const size = context.measureText(character)
    return [
      size.width,
      size.actualBoundingBoxAscent,
      size.actualBoundingBoxDescent,
      size.actualBoundingBoxLeft,
      size.actualBoundingBoxRight,
    ].join()
  }
  const missing = shape('\u{10fffd}')
  const lacking = [...new Set(text)].find(
    (character) => /[\p{L}\p{N}]/u.test(character) && shape(character) === missing,
  )
  if (lacking) fail('export-failed', `No font here has "${lacking}". The server needs a font or a fontFile that does.`)
}
