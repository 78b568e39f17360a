import fc from 'fast-check'
import {
  checkSignature,
  createPad,
  createSignature,
  decode,
  encode,
  measure,
  toSVG,
  type ImageSignature,
} from 'paraph/core'
import { inspectSignature, toImage } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import { addSource } from '../../packages/core/codec/source.js'
import frozen from '../fixtures/source/pictures.json'
import outlined from '../fixtures/v2/values.json'
import { feed } from '../support/feed.js'
import { line } from '../support/generated.js'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'

const signed = sampleSignature()
const dot = encode(createSignature({ width: 500, height: 200, strokes: [[{ x: 9, y: 9 }]] }))

describe.each([
  ['image/png', async (value: string, embed = true) => Buffer.from(await toImage(value, { embed, contentFit: false }))],
  ['image/svg+xml', async (value: string, embed = true) => Buffer.from(toSVG(value, { embed, contentFit: false }))],
])('%s', (type, fileOf) => {
  const urlOf = (file: Buffer) => `data:${type};base64,${file.toString('base64')}`
  const sourceIn = (file: Buffer) => (decode(urlOf(file)) as ImageSignature).source

  it('is the same picture, carries the value only when asked, and encodes to itself', async () => {
    const [plain, carrying] = [await fileOf(signed, false), await fileOf(signed)]
    expect([sourceIn(plain), sourceIn(carrying), encode(decode(urlOf(carrying)))]).toEqual([
      undefined,
      signed,
      urlOf(carrying),
    ])
    expect((await rasterOf(carrying)).data).toEqual((await rasterOf(plain)).data)
    expect((await inspectSignature(urlOf(carrying))).ok).toBe(true)
    expect(sourceIn(await fileOf(outlined[1].base64url))).toBe(outlined[1].base64url)
  })

  it('carries no time or pressure, and the same ink', async () => {
    const full = sampleSignature({ detail: 'full' })
    const source = sourceIn(await fileOf(full))
    expect([measure(full).duration > 0, measure(source).duration, toSVG(source)]).toEqual([true, 0, toSVG(full)])
  })

  it('drops its source when any byte is changed', async () => {
    const file = await fileOf(signed)
    // A PNG's own CRC of the chunk is 16 to 12 bytes from its end, and is no part of the picture.
    for (const at of fc.sample(fc.nat(file.length - 17), { seed: 1, numRuns: 300 })) {
      const check = checkSignature(urlOf(Buffer.from(file.map((byte, index) => (index === at ? byte ^ 1 : byte)))))
      expect(check.ok && (check.signature as ImageSignature).source).toBeFalsy()
    }
  })

  it('is too little ink when it is of a dot', async () => {
    expect(checkSignature(urlOf(await fileOf(dot)))).toMatchObject({ reason: 'tooLittleInk' })
  })

  it('goes by the picture when its source is forged or is junk', async () => {
    const forge = async (picture: string, source: string) =>
      urlOf(Buffer.from(addSource((await fileOf(picture, false)).toString('latin1'), source), 'latin1'))
    const blank = await forge('', signed)
    expect([checkSignature(blank).ok, await inspectSignature(blank)]).toMatchObject([true, { reason: 'tooLittleInk' }])
    const misleading = await forge(signed, dot)
    const drawn = await rasterOf(Buffer.from(await toImage(misleading, { contentFit: false })))
    expect(overlap(drawn, await rasterOf(await fileOf(signed)))).toBeGreaterThan(0.9)
    expect(checkSignature(await forge(signed, 'pQjunk')).ok).toBe(true)
  })

  it('is signed on as strokes, and Undo brings it back', async () => {
    const value = urlOf(await fileOf(signed))
    const pad = createPad(null, { value })
    expect(pad.signature.kind).toBe('image')
    feed(pad, line(20, 190, 300, 190))
    expect(pad.signature).toMatchObject({ strokes: [...(decode(signed) as { strokes: object[] }).strokes, {}] })
    pad.undo()
    expect(pad.value).toBe(value)
  })
})

it.each(frozen)('finds the source in a frozen $type', ({ dataUrl, source }) => {
  expect(decode(dataUrl)).toMatchObject({ source })
})

it('refuses to embed in a JPEG, and refuses bad exportOptions at once', async () => {
  await expect(toImage(signed, { type: 'image/jpeg', embed: true })).rejects.toThrow(/embed needs a PNG or an SVG/)
  expect(() => createPad(null, { format: 'png', exportOptions: { width: -1 } })).toThrow(/width/)
})
