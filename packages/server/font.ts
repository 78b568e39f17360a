import { fail, toUtf8 } from 'paraph/core/internal'
import type { CanvasLibrary } from './canvas.js'
import { sha256Hex } from './web-crypto.js'

const registered = new Set<string>()

/** Registers a font file once, and gives the family name to ask for it by. */
export async function registerFont({ GlobalFonts }: CanvasLibrary, file: string | Uint8Array): Promise<string> {
  const isPath = typeof file === 'string'
  // Every copy of Paraph in a process shares the library's fonts, so the name must come from the file alone.
  const family = `paraph-font-${await sha256Hex(isPath ? toUtf8(file) : Uint8Array.from(file))}`
  if (registered.has(family)) return family
  const font = isPath ? GlobalFonts.registerFromPath(file, family) : GlobalFonts.register(Buffer.from(file), family)
  if (!font) fail('invalid', `fontFile${isPath ? ` ${file}` : ''} could not be read as a font.`)
  registered.add(family)
  return family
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
  if (lacking) fail('export-failed', `No font here has "${lacking}". Give toImage a fontFile that does.`)
}
