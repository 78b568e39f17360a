import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import manifest from '../../package.json'
import { createProject, ENTRIES, fontFile } from './consumer.js'

const SIGN = `
import { JSDOM } from 'jsdom'
const { window } = new JSDOM('<form></form>')
Object.assign(globalThis, { window, document: window.document, MutationObserver: window.MutationObserver })
globalThis.navigator ??= window.navigator
const [{ createElement }, { createRoot }, { flushSync }, { SignaturePad }, { sign }] = await Promise.all(
  ['react', 'react-dom/client', 'react-dom', 'paraph', 'paraph/testing'].map((name) => import(name)),
)
const [form] = document.forms
flushSync(() => createRoot(form).render(createElement(SignaturePad, { name: 'mark' })))
await sign(form)
console.log(new window.FormData(form).get('mark'))`

const TYPES = `
import { SignaturePad } from 'paraph'
import { decode } from 'paraph/core'
import { SignatureField } from 'paraph/form'
import { createSignatureStore } from 'paraph/store'
import { useForm } from 'react-hook-form'
${ENTRIES.map((name, index) => `export * as entry${index} from '${name}'`).join('\n')}

export function Page() {
  const { control } = useForm<{ mark: string; age: number }>()
  return [
    <SignaturePad onChange={(value) => decode(value).kind} />,
    <SignatureField control={control} name="mark" store={createSignatureStore({ name: 'a' })} />,
    // @ts-expect-error not a string field
    <SignatureField control={control} name="age" />,
    // @ts-expect-error not a detail
    <SignaturePad detail="most" />,
  ]
}`

describe.each(['a tarball', 'a git URL'])('installed from %s', { timeout: 900_000 }, (source) => {
  const project = createProject()
  const node = (code: string) => project.run('node', '--input-type=module', '-e', code).trim()

  it('brings no other package, draws a PNG with none, and says what a JPEG lacks', () => {
    project.install(source === 'a tarball' ? project.pack() : `git+${pathToFileURL('.')}`)
    expect(readdirSync(join(project.folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'paraph',
    ])
    expect(
      node(
        "import { toImage } from 'paraph/server'; await toImage('', { type: 'image/jpeg' }).catch(({ message }) => console.log(message))",
      ),
    ).toContain('npm install @napi-rs/canvas')
    project.run('npx', 'paraph', 'render', sampleSignature(), '-o', 'signature.png')
    expect(readFileSync(join(project.folder, 'signature.png'), 'latin1').slice(1, 4)).toBe('PNG')
    expect(project.run('npx', 'paraph', 'fields', resolve('test/fixtures/pdfs/need-appearances.pdf'))).toContain(
      '"sign"',
    )
  })

  it('signs with React alone', () => {
    project.install('react', 'react-dom', 'jsdom')
    expect(node(SIGN)).toBe(sampleSignature())
  })

  it.each(['import', 'require'])(
    "has 'use client' on the entries that hold components, and on no other, for %s",
    (condition) => {
      const client = Object.entries(manifest.exports).filter(([, files]) => {
        if (typeof files === 'string') return false
        const file = condition === 'require' ? files.require.default : files.default
        return /^["']use client/.test(readFileSync(join(project.folder, 'node_modules/paraph', file), 'utf8'))
      })
      expect(client.map(([path]) => path)).toEqual([
        '.',
        './parts',
        './lazy',
        './upload',
        './form',
        './compat/react-signature-canvas',
        './live',
      ])
    },
  )

  it('imports and type-checks every entry', () => {
    project.install(...Object.keys(manifest.peerDependencies), 'typescript', '@types/react', '@types/node')
    // The element's entry only defines its tag.
    expect(
      node(`for (const name of ${JSON.stringify(ENTRIES)}) console.log(Object.keys(await import(name)).length > 0)`),
    ).toBe(ENTRIES.map((name) => name !== 'paraph/element').join('\n'))
    project.write('page.tsx', TYPES)
    project.write('commonjs/package.json', '{ "type": "commonjs" }')
    project.write('commonjs/page.tsx', TYPES)
    // Under node16, a CommonJS file may not take its types from an ES module.
    for (const [module, resolution, file] of [
      ['nodenext', 'nodenext', 'page.tsx'],
      ['esnext', 'bundler', 'page.tsx'],
      ['node16', 'node16', 'commonjs/page.tsx'],
    ]) {
      const flags = `--noEmit --strict --jsx react-jsx --types node --module ${module} --moduleResolution ${resolution}`
      expect(project.run('npx', 'tsc', ...flags.split(' '), file)).toBe('')
    }
  })

  it('works with both builds in one process', () => {
    project.add('both-builds.mjs')
    const fonts = ['400', '700'].map((weight) => fontFile(weight))
    expect(project.run('node', '--test-reporter=tap', 'both-builds.mjs', ...fonts)).toContain('# pass 5\n')
  })
})
