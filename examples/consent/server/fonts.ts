import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const { resolve } = createRequire(import.meta.url)

/** Servers seldom have fonts for these scripts, so the example brings its own. Add those that your signers write in. */
const FONTS: [script: RegExp, file: string][] = [
  [/\p{Script=Han}/u, '@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-400-normal.woff2'],
  [/\p{Script=Devanagari}/u, '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2'],
]

/** The font file for a name, or nothing if the machine's fonts are to set it. */
export function fontFileFor(name: string): string | undefined {
  const file = FONTS.find(([script]) => script.test(name))?.[1]
  return file && resolve(file)
}

/** For a name as text in a PDF. It has Latin, Greek and Cyrillic letters. */
export const PRINT_FONT: Uint8Array = readFileSync(resolve('pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf'))
