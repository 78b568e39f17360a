import { fail } from 'paraph/core/internal'
import type { CanvasLibrary } from './canvas.js'

const families = new Map<string, string>()

/** Registers a font file once, and gives the family name to ask for it by. */
export async function registerFont({ GlobalFonts }: CanvasLibrary, file: string | Uint8Array): Promise<string> {
  const isPath = typeof file === 'string'
  const key = isPath ? file : Buffer.from(await crypto.subtle.digest('SHA-256', Uint8Array.from(file))).toString('hex')
  if (!families.has(key)) {
    const family = `paraph-font-${families.size}`
    const registered = isPath
      ? GlobalFonts.registerFromPath(file, family)
      : GlobalFonts.register(Buffer.from(file), family)
    if (!registered) fail('invalid', `fontFile${isPath ? ` ${file}` : ''} could not be read as a font.`)
    families.set(key, family)
  }
  return families.get(key)!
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
