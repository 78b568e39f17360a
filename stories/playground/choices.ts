// What the playground lets a visitor choose, and the source that each choice stands for.
import type { PenOptions } from 'paraph/core'
import { directionOf, tagOf } from '../frame/languages.js'
import { attribute } from '../frame/parameters.js'

export const PENS: Record<string, PenOptions> = {
  Ballpoint: {},
  Fountain: { minWidth: 0.75, maxWidth: 7 },
  'Felt tip': { minWidth: 4, maxWidth: 6, taper: false },
  Fineliner: { minWidth: 1.5, maxWidth: 1.5, taper: false },
}
export const COLORS: Record<string, string | undefined> = {
  Default: undefined,
  Blue: '#1d4ed8',
  Green: '#047857',
  Red: '#be123c',
}
export const FONTS: string[] = ['Great Vibes', 'Caveat']

/** Each way to sign, with its entry in `methods` and the imports that it needs. */
export const WAYS = {
  Draw: { entry: "'draw'", imports: [] },
  Type: { entry: "'type'", imports: ["import '@fontsource/caveat'", "import '@fontsource/great-vibes'"] },
  Upload: { entry: 'upload()', imports: ["import { upload } from 'paraph/upload'"] },
  Saved: { entry: 'saved([sampleSignature()])', imports: ["import { sampleSignature } from 'paraph/testing'"] },
  Phone: {
    entry: "phone({ url: '', link: (token) => `/sign#${token}` })",
    imports: ["import { phone } from 'paraph/live'"],
  },
}
export type Way = keyof typeof WAYS

export interface Choices {
  pen: string
  color: string
  ways: Way[]
  language: string
}

export function sourceFor({ pen, color, ways, language }: Choices, label: string): string {
  const isEnglish = language === 'en'
  const props = {
    label,
    ...PENS[pen],
    penColor: COLORS[color],
    ...(!isEnglish && { lang: tagOf(language), dir: directionOf(language) }),
  }
  const attributes = [
    ...Object.entries(props)
      .filter(([, value]) => value !== undefined)
      .map(attribute),
    !isEnglish && `messages={${language}}`,
    `methods={[${ways.map((way) => WAYS[way].entry).join(', ')}]}`,
    ways.includes('Type') && `fonts={['${FONTS.join("', '")}']}`,
    'value={value}',
    'onChange={setValue}',
  ]
  const imports = [
    ...ways.flatMap((way) => WAYS[way].imports),
    `import { ${ways.includes('Saved') ? 'saved, ' : ''}SignaturePad } from 'paraph'`,
    !isEnglish && `import { ${language} } from 'paraph/locales'`,
    "import { useState } from 'react'",
  ]
  return `${imports.filter(Boolean).join('\n')}

export function Example() {
  const [value, setValue] = useState('')
  return (
    <SignaturePad
      ${attributes.filter(Boolean).join('\n      ')}
    />
  )
}`
}
