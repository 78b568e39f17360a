import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sampleSignature } from 'paraph/testing'
import { beforeAll, describe, expect, it } from 'vitest'
import { createProject, ENTRIES, fontFile } from './consumer.js'

const BUILDS = ['import', 'require']
const REACT = ['react@18.0.0', 'react-dom@18.0.0']

const TYPES = `
import { createSignatureStore } from 'paraph/store'
import { signatureSchema } from 'paraph/zod'
import { z } from 'zod'
${ENTRIES.map((name, index) => `export * as entry${index} from '${name}'`).join('\n')}

const schema = z.object({ mark: signatureSchema(), witness: signatureSchema({ optional: true }) })
export const inputs: z.input<typeof schema>[] = [{ mark: '', witness: undefined }, { mark: '', witness: null }]
export const output: { mark: string; witness: string } = schema.parse({})
// @ts-expect-error the mark is required
export const lacking: z.input<typeof schema> = { witness: '' }
// @ts-expect-error not a string
export const wrong: z.input<typeof schema> = { mark: '', witness: 7 }
// @ts-expect-error not a number
export const length: number = schema.parse({}).witness
export const name: string = createSignatureStore({ name: 'a' })((state) => state.signerName)`

/** A project that has these packages before Paraph is added to it. */
function projectWith(...packages: string[]) {
  const project = createProject()
  beforeAll(() => {
    project.install(...packages)
    project.install(project.pack())
    project.add('peers.mjs')
  }, 900_000)
  return { ...project, use: (build: string) => JSON.parse(project.run('node', 'peers.mjs', build, fontFile())) }
}

describe('with the oldest version of each peer', () => {
  const project = projectWith(
    ...REACT,
    ...['zod@3.22.0', 'zustand@4.0.0', '@napi-rs/canvas@0.1.53', 'react-hook-form@7.55.0'],
    ...['socket.io@4.5.0', 'socket.io-client@4.5.0'],
    ...['jsdom', 'typescript', '@types/react@18.3.12', '@types/node'],
  )

  function expectToWork(build: string) {
    expect(project.use(build)).toEqual({
      zod: {
        parsed: { mark: sampleSignature(), witness: '' },
        refusals: ['required', 'required', 'required', 'badValue', 'badValue'],
      },
      store: { shown: 'Zoë', hydratedFrom: '' },
      server: { types: ['image/png', 'image/jpeg', 'image/webp'], damaged: 'damaged' },
      relay: ['watch', 'put', 'clear'],
      live: sampleSignature(),
    })
  }

  function expectTypes() {
    project.write('page.ts', TYPES)
    const flags = '--noEmit --strict --types node --module esnext --moduleResolution bundler'
    const lines = project.run('sh', '-c', `npx tsc ${flags} page.ts 2>&1 || true`).split('\n')
    // Today's TypeScript finds faults in this Socket.IO's own declarations.
    expect(lines.filter((line) => line && !line.startsWith('node_modules/socket.io/'))).toEqual([])
  }

  it.each(BUILDS)('works through %s', expectToWork)
  it('has the right types', expectTypes)

  it('does the same on the first zod 4 and zustand 5', () => {
    project.install('zod@4.0.0', 'zustand@5.0.0')
    expectToWork('import')
    expectTypes()
  })
})

describe('with peers that are too old', () => {
  const project = projectWith(
    ...REACT,
    ...['zod@1.11.17', 'zustand@3.7.2', '@napi-rs/canvas@0.1.44', 'react-hook-form@7.43.9'],
    ...['socket.io@2.5.1', 'socket.io-client@2.5.0', 'jsdom'],
  )

  it.each(BUILDS)('names the version that each entry needs, through %s', (build) => {
    const needs = (version: string) => expect.stringMatching(`^SignatureError: .* needs ${version} or later`)
    expect(project.use(build)).toEqual({
      zod: needs('zod 3.22'),
      store: needs('zustand 4'),
      server: needs('@napi-rs/canvas 0.1.53'),
      relay: needs('socket.io 4.5'),
      live: needs('socket.io-client 4.5'),
    })
  })
})

describe.each(['17.0.2', '19.3.0-canary-ff8f88fc-20260915'])('with React %s', (version) => {
  const project = projectWith(`react@${version}`)

  it('installs, and leaves React as it was', () => {
    const react = JSON.parse(readFileSync(join(project.folder, 'node_modules/react/package.json'), 'utf8'))
    expect(react.version).toBe(version)
    expect(project.run('node', '-p', "require('paraph/testing').sampleSignature()").trim()).toBe(sampleSignature())
  })
})
