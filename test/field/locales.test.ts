import { build } from 'esbuild'
import { SignaturePad, SignatureView, type SignatureMessages } from 'paraph'
import { RemoteSignaturePad, type RemoteMessages } from 'paraph/live'
import * as locales from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { signatureSchema, type SignatureSchemaMessages } from 'paraph/zod'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { describe, expect, expectTypeOf, it } from 'vitest'
// The defaults are not exported, and no rendering shows them all.
import { ENGLISH as PAD_DEFAULTS } from '../../packages/field/messages.js'
import { ENGLISH as PANEL_DEFAULTS } from '../../packages/live/phone/messages.js'
import { ENGLISH as PHONE_DEFAULTS } from '../../packages/live/remote/messages.js'
import { ENGLISH as UPLOAD_DEFAULTS } from '../../packages/upload/messages.js'

const { en } = locales
const all = Object.entries(locales)
const keys = Object.keys(en) as (keyof locales.SignatureLocale)[]

/** Texts that are rightly the same as in English. */
const AS_IN_ENGLISH: Record<string, string[]> = {
  en: keys,
  fr: ['signature', 'ok'],
  ...Object.fromEntries('cs de it ja nl pl ptBR sv vi'.split(' ').map((tag) => [tag, ['ok']])),
}

const refusalOf = (value: unknown, options?: Parameters<typeof signatureSchema>[0]) =>
  signatureSchema({ ...options }).safeParse(value).error?.issues[0].message

it('has the keys of the pad, the schema and the phone page', () => {
  expectTypeOf<keyof locales.SignatureLocale>().toEqualTypeOf<
    keyof SignatureMessages | keyof SignatureSchemaMessages | keyof RemoteMessages
  >()
  expect(en).toEqual({
    ...PAD_DEFAULTS,
    ...PANEL_DEFAULTS,
    ...PHONE_DEFAULTS,
    ...UPLOAD_DEFAULTS,
    wrongKind: refusalOf(sampleSignature(), { kinds: ['typed'] }),
    wrongType: refusalOf(
      'data:image/jpeg;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    ),
  })
})

describe.each(all)('%s', (tag, messages) => {
  it('is plain data with the keys of en, none of them empty', () => {
    expect(Object.keys(messages)).toEqual(keys)
    expect(JSON.parse(JSON.stringify(messages))).toStrictEqual(messages)
    expect(keys.filter((key) => !/^\S(.*\S)?$/.test(messages[key]))).toEqual([])
  })

  it('leaves nothing in English by mistake', () => {
    expect(keys.filter((key) => messages[key] === en[key])).toEqual(AS_IN_ENGLISH[tag] ?? [])
  })

  it('gives each button a short name of its own', () => {
    const names = 'undo redo clear draw type saved upload phone change ok cancel done close'.split(' ')
    const labels = keys.filter((key) => names.includes(key)).map((key) => messages[key])
    expect(new Set(labels).size).toBe(names.length)
    expect(labels.filter((label) => label.length > 16)).toEqual([])
    for (const text of [messages.ready, messages.notSaved, messages.phoneSigning]) expect(text).toContain(messages.done)
  })

  it('serves the pad, the view, the phone page and the schema', () => {
    expect(renderToStaticMarkup(createElement(SignaturePad, { messages }))).toContain(messages.hint)
    expect(renderToStaticMarkup(createElement(SignatureView, { messages, value: '' }))).toContain(messages.empty)
    const phone = createElement(RemoteSignaturePad, { messages, url: 'http://127.0.0.1', token: 'unused' })
    expect(renderToStaticMarkup(phone)).toContain(messages.connecting)
    expect(['', 'damaged'].map((value) => refusalOf(value, { messages }))).toEqual([
      messages.required,
      messages.badValue,
    ])
  })
})

describe('a bundle', () => {
  async function bundle(contents: string) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      format: 'esm',
      charset: 'utf8',
      packages: 'external',
      metafile: true,
      write: false,
    })
    const { text } = outputFiles[0]
    return {
      files: Object.entries(Object.values(metafile.outputs)[0].inputs)
        .filter(([, { bytesInOutput }]) => bytesInOutput)
        .map(([path]) => path),
      languages: all.filter(([, messages]) => text.includes(messages.tooLittleInk)).map(([tag]) => tag),
    }
  }

  it.each(all)('with %s holds nothing else', async (tag) => {
    expect(await bundle(`export { ${tag} } from 'paraph/locales'`)).toEqual({
      files: [`packages/locales/${tag}.ts`],
      languages: [tag],
    })
  })

  it('with the pad holds only its own English', async () => {
    const { files, languages } = await bundle(`export * from 'paraph'`)
    expect([files.filter((path) => path.includes('/locales/')), languages]).toEqual([[], ['en']])
  })
})
