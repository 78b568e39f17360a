import fc from 'fast-check'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import {
  checkSignature,
  createSignature,
  createTypedSignature,
  decode,
  encode,
  toPaths,
  toSVG,
  type Point,
  type Stroke,
} from 'paraph/core'
import { toImage } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { safeParse } from 'valibot'
import { describe, expect, it } from 'vitest'
import { readCorpus } from '../support/corpus.js'
import { along, generateCapture, line } from '../support/generated.js'
import { rasterOf } from '../support/raster.js'

const drawn = (strokes: Stroke[], width = 500, height = 200) => encode({ kind: 'drawn', width, height, strokes })
const points = (count: number, at: (index: number) => [number, number]): Point[] =>
  Array.from({ length: count }, (_, index) => ({ x: at(index)[0], y: at(index)[1] }))
const bar = (style: Partial<Stroke>, x = 50) => ({ points: points(2, (at) => [x + 300 * at, 99]), width: 3, ...style })
const square = (count: number) => points(count, (at) => [200 * ((at + 1) & 2 ? 1 : 0), at & 2 ? 200 : 0])
const reasonFor = (value: unknown, options = {}) => {
  const check = checkSignature(value, options)
  return check.ok ? 'ok' : check.reason
}
const strongestAlpha = async (picture: string | Uint8Array) =>
  (await rasterOf(typeof picture === 'string' ? picture : Buffer.from(picture))).data.reduce(
    (most, level, at) => (at % 4 === 3 ? Math.max(most, level) : most),
    0,
  )

it('gives the signature, or a reason and a message', () => {
  expect(checkSignature(sampleSignature())).toEqual({ ok: true, signature: decode(sampleSignature()) })
  expect(checkSignature(null, { optional: true })).toEqual({ ok: true, signature: decode('') })
  expect(checkSignature('junk')).toEqual({ ok: false, reason: 'badValue', message: expect.stringMatching(/damaged/) })
})

it('never throws, whatever it is given', () => {
  const anything = fc.anything({ withBigInt: true, withTypedArray: true, withNullPrototype: true })
  for (const [value, options] of fc.sample(fc.tuple(anything, anything), { seed: 1, numRuns: 500 })) {
    expect(checkSignature(value).ok).toBe(false)
    expect(checkSignature(sampleSignature(), options as never)).toHaveProperty('ok')
  }
})

describe('too little ink', () => {
  const SEE_THROUGH =
    'transparent|NONE|#0000|#00000008|rgba(0,0,0,0)|rgb(0 0 0 / 2%)|hsla(0,0%,0%,.01)|color(srgb 0 0 0/none)'
  it.each(SEE_THROUGH.split('|'))('is ink or a name in %s', (color) => {
    expect(
      [drawn([bar({ color })]), encode(createTypedSignature('Ink', { color }))].map((value) => reasonFor(value)),
    ).toEqual(['tooLittleInk', 'tooLittleInk'])
  })

  it.each([
    ['a hairline', drawn([bar({ width: 0.05 })])],
    ['a thin line that is faint too', drawn([bar({ width: 0.25, color: '#0003' })])],
    ['ink off the pad', drawn([bar({}, 600), bar({}, -400)])],
    ['a dot among invisible strokes', drawn([bar({ color: 'none' }), { points: [{ x: 9, y: 9 }], width: 4 }])],
    ['ink that a far dot shrinks to nothing', drawn([bar({}), { points: [{ x: 19_000, y: 0 }], width: 4 }])],
    ['a name of blank letters', encode(createTypedSignature('\u3164\u115f\uffa0'))],
  ])('is %s', (_, value) => expect(reasonFor(value)).toBe('tooLittleInk'))
})

const STYLES = [
  { penColor: 'rgba(0,0,90,.3)' },
  { minWidth: 0.25, maxWidth: 0.5 },
  { penColor: 'gold', detail: 'shape' },
  { minWidth: 10, maxWidth: 24, detail: 'full' },
] as const

it.each(STYLES)('passes signatures with the pen %j', (style) => {
  const captures = [generateCapture(1), ...readCorpus('tablet').filter((_, index) => index % 10 === 0)]
  expect(new Set(captures.map((capture) => reasonFor(encode(createSignature(capture, style)))))).toEqual(
    new Set(['ok']),
  )
})

it('gives Valibot and Yup the same rule, by the recipes in the docs', async () => {
  const file = resolve('node_modules/.cache/paraph-check-recipes.ts')
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(
    file,
    readFileSync('docs/guides/checking.md', 'utf8')
      .split(/^```.*/m)
      .find((block) => block.includes('withYup'))!,
  )
  const { withValibot, withYup } = await import(file)
  for (const value of [sampleSignature(), '', 'junk', drawn([bar({ color: 'none' })])]) {
    const check = checkSignature(value)
    const expected = check.ok ? undefined : check.message
    expect(safeParse(withValibot, value).issues?.[0].message).toBe(expected)
    expect(
      await withYup.validate(value).then(
        () => undefined,
        ({ message }: Error) => message,
      ),
    ).toBe(expected)
  }
})

it('passes two minutes of scribbling over the whole pad', () => {
  const scribble = along(7200, (share) => [250 + 240 * Math.sin(share * 400), 100 + 95 * Math.sin(share * 170)], 60_000)
  const value = encode(createSignature({ width: 500, height: 200, strokes: [scribble, scribble] }, { detail: 'full' }))
  expect(reasonFor(value)).toBe('ok')
})

it('draws a word that is no colour dark, in every output', async () => {
  const value = drawn([bar({ color: 'banana' })])
  for (const picture of [toSVG(value), toSVG(value, { strokeWidth: 3 }), await toImage(value)]) {
    const { data, width, height } = await rasterOf(typeof picture === 'string' ? picture : Buffer.from(picture))
    const middle = 4 * ((height >> 1) * width + (width >> 1))
    expect([...data.subarray(middle, middle + 4)]).toEqual([0, 0, 0, 255])
  }
})

describe('dense ink', () => {
  it.each([
    ['a wide pen round a square', drawn([{ points: square(400), width: 1000 }], 200, 200)],
    ['a long zigzag', drawn([{ points: points(100_000, (at) => [at % 500, (at % 2) * 200]), width: 2 }])],
    ['a heap of large dots', drawn(points(300, (at) => [at, 99]).map((point) => ({ points: [point], width: 900 })))],
  ])('such as %s still decodes, and is refused by checks and renderings', async (_, value) => {
    expect([decode(value).kind, reasonFor(value)]).toEqual(['drawn', 'tooLarge'])
    for (const draw of [toSVG, toPaths]) expect(() => draw(value)).toThrow(/limit of ink/)
    await expect(toImage(value)).rejects.toMatchObject({ code: 'too-large' })
  })

  it('has an outline whose size follows its points, whatever the pen', () => {
    const edges = (width: number) => toPaths(drawn([{ points: square(8), width }], 200, 200)).paths[0].d.match(/[LC]/g)!
    for (const width of [2, 50, 200, 1000]) expect(edges(width).length / 8).toBeLessThan(40)
  })

  it('shows no joint where a long translucent stroke is traced in parts', async () => {
    const value = drawn([{ points: points(1200, (at) => [at, 50]), width: 20, color: '#0008' }], 1200, 100)
    for (const picture of [
      toSVG(value, { contentFit: false }),
      Buffer.from(await toImage(value, { contentFit: false })),
    ]) {
      const row = (await rasterOf(picture)).data.subarray(4 * 1200 * 50, 4 * 1200 * 51)
      expect(new Set(row.filter((_, at) => at % 4 === 3))).toEqual(new Set([0x88]))
    }
  })
})

it.each([
  [
    'an upright stroke',
    encode(createSignature({ width: 500, height: 200, strokes: [line(99, 5, 99, 195)] })),
    { width: 600 },
  ],
  ['a level stroke', drawn([bar({ width: 1 })]), { height: 180 }],
  [
    'ink as large as a pad can be',
    drawn([{ points: points(2, (at) => [9999 * at, 9999 * at]), width: 9 }], 1e4, 1e4),
    {},
  ],
])('fits %s within the limits of a picture', async (_, value, size) => {
  const picture = decode(`data:image/png;base64,${Buffer.from(await toImage(value, size)).toString('base64')}`)
  expect([reasonFor(value), picture]).toMatchObject(['ok', { kind: 'image', ...size }])
})

it('accepts only what toSVG and toImage draw with ink in it', async () => {
  const scaled = fc.constantFrom(1, 30, 500, 19_000).chain((reach) => fc.integer({ min: -reach >> 3, max: reach }))
  const stroke = fc.record({
    points: fc.array(fc.record({ x: scaled, y: scaled }), { minLength: 1, maxLength: 6 }),
    width: fc.constantFrom(0.01, 0.2, 0.5, 3, 40, 1000),
    color: fc.constantFrom(undefined, 'transparent', '#0002', 'navy', 'banana', 'rgb(0 0 0 / .4)'),
  })
  const side = fc.constantFrom(1, 200, 500, 10_000)
  const cases = fc.sample(fc.tuple(fc.array(stroke, { minLength: 1, maxLength: 4 }), side, side), {
    seed: 5,
    numRuns: 500,
  })
  const accepted = cases.map((parts) => drawn(...parts)).filter((value) => checkSignature(value).ok)
  expect(accepted.length).toBeGreaterThan(30)
  for (const value of accepted) {
    const size = { width: 600, height: 240 }
    expect(await strongestAlpha(toSVG(value, size)), value).toBeGreaterThan(8)
    expect(await strongestAlpha(await toImage(value, size)), value).toBeGreaterThan(8)
  }
})

describe('outlines', () => {
  const bar = (x: number, y: number, width: number, height: number) =>
    [0, 1, 2, 3].flatMap((corner) =>
      Array(3).fill({ x: x + (corner === 1 || corner === 2 ? width : 0), y: y + (corner > 1 ? height : 0) }),
    )
  const named = (text: string, side: number, contours) =>
    checkSignature(encode({ kind: 'typed', text, outlines: { width: side, height: 200, contours } }))

  it('that are too thin to be seen on their sheet are refused', () => {
    const lines = (thickness: number) => [0, 1, 2, 3, 4, 5].map((row) => bar(10, 20 * row + 10, 1980, thickness))
    expect(named('Ada', 2000, lines(0.25))).toMatchObject({ reason: 'tooLittleInk' })
    expect(named('Ada', 2000, lines(2)).ok).toBe(true)
  })

  it('of a name are refused if they are a blot, though one letter may be a bar', () => {
    for (const text of ['Ada', 'A']) expect(named(text, 200, [bar(20, 20, 100, 100)]).ok).toBe(false)
    expect(named('I', 200, [bar(20, 20, 9, 34)]).ok).toBe(true)
  })
})
