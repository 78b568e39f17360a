import { build } from 'esbuild'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { importSignature } from 'paraph/compat'
import {
  checkSignature,
  createPad,
  decode,
  encode,
  encodeBytes,
  SignatureError,
  toPaths,
  toSVG,
  type ImageSignature,
  type Outlines,
  type Signature,
} from 'paraph/core'
import { crc32 } from 'paraph/core/codec/internal'
import { createReceipt, inspectSignature, toImage, verifyReceipt } from 'paraph/server'
import { createSignatureStore } from 'paraph/store'
import { sampleSignature } from 'paraph/testing'
import { signatureSchema } from 'paraph/zod'
import { describe, expect, it } from 'vitest'
import values from '../fixtures/v2/values.json'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { slowStorage } from '../support/slow-storage.js'

const [name, , traced] = values.map(({ base64url }) => base64url)
const named = (contours: Outlines['contours'], color?: string) =>
  encode({ kind: 'typed', text: 'Ink', color, outlines: { width: 400, height: 200, contours } })
const box = (x: number, y: number, width: number, height: number) =>
  [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
    [x, y],
  ].flatMap(([x, y]) => [
    { x, y },
    { x, y },
  ])
const reasonFor = (value: string) => {
  const check = checkSignature(value)
  return check.ok ? 'ok' : check.reason
}

describe.each(values)('what version 2 stored: $name', ({ base64url, base64, z85, signature }) => {
  it('still opens, and is written as it was', () => {
    for (const text of [base64url, base64, z85]) expect(decode(text)).toMatchObject(signature)
    for (const copy of [decode(z85), JSON.parse(JSON.stringify(decode(z85)))]) expect(encode(copy)).toBe(base64url)
  })

  it('is the same ink in every output, whatever font is asked for', async () => {
    const size = { width: 1200, font: 'monospace' }
    const { width, height, paths } = toPaths(base64url, size)
    const fromPaths = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="${paths[0].d}" fill="${paths[0].color}"/></svg>`
    const svg = await rasterOf(toSVG(base64url, size))
    for (const other of [fromPaths, Buffer.from(await toImage(base64url, size))])
      expect(overlap(svg, await rasterOf(other))).toBeGreaterThan(0.97)
  })

  it('passes the checks, a pad, an import, a draft and a receipt unchanged', async () => {
    const value = base64url
    const storage = slowStorage()
    createSignatureStore({ name: 'v2', storage }).getState().setSignature('mark', value)
    await expect.poll(() => storage.items.get('v2')).toContain(value)
    const receipt = await createReceipt({ value, signerName: 'Ink', document: 'Terms' }, 'secret')
    expect([
      signatureSchema().parse(value),
      encode(createPad(null, { value }).signature),
      encode(importSignature(JSON.stringify({ signature: value }))),
      (await inspectSignature(value)).ok,
      await verifyReceipt(receipt, { value, document: 'Terms' }, 'secret'),
    ]).toEqual([value, value, value, true, true])
  })
})

it('draws a frozen name as it was drawn', async () => {
  const now = await rasterOf(toSVG(name, { contentFit: false, width: 1200 }))
  expect(overlap(now, await rasterOf(readFileSync('test/fixtures/v2/name.svg')))).toBeGreaterThan(0.99)
})

it('writes version 2 only for outlines', () => {
  const versionOf = (signature: Signature) => encodeBytes(signature)[1]
  expect([decode(sampleSignature()), { kind: 'typed', text: 'Ink' } as const, decode(name)].map(versionOf)).toEqual([
    1, 1, 2,
  ])
})

it("gives a traced picture a data URL of the same ink, which is an ordinary picture's", async () => {
  const { dataUrl, width } = decode(traced) as ImageSignature
  const own = await rasterOf(Buffer.from(dataUrl.split(',')[1], 'base64'))
  expect(overlap(own, await rasterOf(toSVG(traced, { contentFit: false, width })))).toBeGreaterThan(0.99)
  expect([encode(decode(dataUrl)), (await inspectSignature(dataUrl)).ok]).toEqual([dataUrl, true])
})

it('refuses a value with any one byte changed, or cut anywhere', () => {
  const bytes = encodeBytes(decode(name))
  for (let at = 1; at < bytes.length; at++) {
    for (const broken of [bytes.slice(0, at), bytes.map((byte, index) => (index === at ? byte ^ 4 : byte))])
      expect(() => decode(broken)).toThrow(SignatureError)
  }
})

it('gives a usable signature or a SignatureError for any body with a good checksum', () => {
  const small = encodeBytes(decode(named([box(10, 10, 200, 8)])))
  const edits = fc.tuple(fc.integer({ min: 2, max: small.length - 5 }), fc.nat(255))
  let opened = 0
  for (const [at, byte] of fc.sample(edits, { seed: 3, numRuns: 4000 })) {
    const bytes = Buffer.from(small.map((own, index) => (index === at ? byte : own)))
    bytes.writeInt32BE(crc32(bytes.subarray(0, -4)), bytes.length - 4)
    const check = checkSignature(bytes.toString('base64url'))
    if (!check.ok) continue
    opened++
    expect(decode(encode(check.signature))).toEqual(check.signature)
    expect(toSVG(check.signature)).toMatch(/<path d="M[^NI]*"/)
  }
  expect(opened).toBeGreaterThan(5)
})

it.each([
  ['a bar', named([box(10, 10, 200, 8)]), 'ok'],
  ['no area', named([box(10, 10, 200, 0)]), 'tooLittleInk'],
  ['a shape that cancels itself', named([box(10, 10, 200, 8), box(10, 10, 200, 8).reverse()]), 'tooLittleInk'],
  ['a speck', named([box(10, 10, 2, 2)]), 'tooLittleInk'],
  ['transparent ink', named([box(10, 10, 200, 8)], 'transparent'), 'tooLittleInk'],
  ['a heap of bars', named(Array(200).fill(box(10, 10, 200, 8))), 'tooLarge'],
  ['too many points', named([box(10, 10, 200, 8), ...Array(1000).fill(box(5, 5, 1, 1))]), 'tooLarge'],
])('judges a name by its outlines, not its text: %s', (_, value, expected) => {
  expect(reasonFor(value)).toBe(expected)
})

it('refuses outlines that are off their sheet, and a colour that is markup', () => {
  expect(() => named([box(390, 10, 200, 8)])).toThrow(/x must be/)
  expect(() => toSVG({ ...(decode(traced) as ImageSignature), color: '"/><script>' })).toThrow(/literal CSS colour/)
})

it("leaves the tracer and upload out of SignaturePad's first load", async () => {
  const { metafile } = await build({
    stdin: { contents: "export { SignaturePad } from 'paraph'", resolveDir: '.' },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
    metafile: true,
    external: ['react'],
  })
  const loadedWith = (file: string): string[] => [
    ...Object.keys(metafile.outputs[file].inputs),
    ...metafile.outputs[file].imports
      .filter(({ kind, external }) => kind === 'import-statement' && !external)
      .flatMap(({ path }) => loadedWith(path)),
  ]
  const first = loadedWith('unused/stdin.js').join()
  expect([first.includes('signature-pad.tsx'), /packages\/(trace|upload)/.test(first)]).toEqual([true, false])
  expect(Object.keys(metafile.inputs).join()).toContain('typed-name.ts')
})
