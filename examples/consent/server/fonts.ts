import { createRequire } from 'node:module'

/** Servers seldom have fonts for these scripts, so the example brings its own. Add those that your signers write in. */
const FONTS: [script: RegExp, file: string][] = [
  [/\p{Script=Han}/u, '@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-400-normal.woff2'],
  [/\p{Script=Devanagari}/u, '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-400-normal.woff2'],
]

/** The font file for a name, or nothing if the machine's fonts are to set it. */
export function fontFileFor(name: string): string | undefined {
  const file = FONTS.find(([script]) => script.test(name))?.[1]
  return file && createRequire(import.meta.url).resolve(file)
}
