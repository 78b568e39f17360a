import { createCanvas } from '@napi-rs/canvas'
import { checkSignature, decode, encode } from 'paraph/core'
import { inspectSignature } from 'paraph/server'
import { traceSignature } from 'paraph/trace'
import { expect, it } from 'vitest'
import { readCorpus } from '../support/corpus.js'
import { along, generateCapture, line, seeded } from '../support/generated.js'
import { compare, photograph, SCENES, throughJpeg, type Scene } from '../support/photos.js'

const corpus = readCorpus('tablet')
const capture = generateCapture(3)
const withStrokes = (...more) => ({ ...capture, strokes: [...capture.strokes, ...more] })
const refusal = (code, message) =>
  expect.objectContaining({ name: 'SignatureError', code, message: expect.stringMatching(message) })

async function expectInk(pixels, truth) {
  const signature = traceSignature(pixels)
  const { found, genuine } = await compare(signature, truth)
  expect(found).toBeGreaterThanOrEqual(0.98)
  expect(genuine).toBeGreaterThanOrEqual(0.98)
  return signature
}

it.each(Object.keys(SCENES).map((name, index) => [name, index] as const))('finds the ink: %s', async (name, index) => {
  const { canvas, pixels, truth } = photograph(corpus[index * 33] ?? generateCapture(index), SCENES[name])
  const signature = await expectInk(name === 'transparent' ? pixels : await throughJpeg(canvas), truth)
  const value = encode(signature)
  expect(Math.max(signature.width, signature.height)).toBe(450)
  expect(value.length).toBeLessThan(2000)
  expect(decode(value)).toEqual(signature)
  expect([checkSignature(value).ok, (await inspectSignature(value)).ok]).toEqual([true, true])
})

it.each<[string, Scene]>([
  ['white ink on a clear ground', { paper: 'transparent', ink: '#fff', noise: 0 }],
  ['a dim photo', { paper: '#55524c', ink: '#151515', noise: 3 }],
  ['a marker', { pen: 9 }],
  ['pencil on a table', { ...SCENES.table, ...SCENES.pencil }],
  ['black rules', { rules: '#444' }],
])('finds the ink: %s', async (_, scene) => {
  const { pixels, truth } = photograph(capture, scene)
  await expectInk(pixels, truth)
})

it('keeps blue and red, and gives black ink no colour even in yellow light', () => {
  const colorOf = (scene: Scene) => traceSignature(photograph(capture, { width: 800, pen: 4, ...scene }).pixels).color
  expect(colorOf({ ink: '#1f3a9e' })).toMatch(/^#[12].[34].[9ab].$/)
  expect(colorOf({ ink: '#b02020' })).toMatch(/^#[bc].[12].[12].$/)
  expect([{ paper: '#e8c878', ink: '#3a321e' }, SCENES.pencil, SCENES.chalk].map(colorOf)).toEqual(
    Array(3).fill(undefined),
  )
})

it('keeps a dot, and drops specks', () => {
  const contours = (from, scene) => traceSignature(photograph(from, scene).pixels).outlines.contours.length
  const dotted = withStrokes([{ x: 250, y: 35, t: 0 }])
  expect(contours(dotted, {})).toBe(contours(capture, {}) + 1)
  expect(contours(dotted, { specks: true })).toBe(contours(dotted, {}))
})

it.each([{}, SCENES.ruled])('keeps a straight underline on %j', async (scene) => {
  const { pixels, truth } = photograph(withStrokes(line(30, 215, 480, 215)), scene)
  await expectInk(pixels, truth)
})

it('keeps all of a scan that is cut to the ink', async () => {
  const underline = along(30, (share) => [40 + 420 * share, 215 + 5 * Math.sin(share * 3)])
  const { canvas, truth } = photograph(withStrokes(underline, line(60, 40, 60, 200)), { ...SCENES.scan, width: 512 })
  await expectInk(canvas.getContext('2d').getImageData(30, 103, 440, 183), truth)
})

it.each(['plain', 'shadow', 'ruled', 'squared', 'table', 'transparent'])('refuses a blank page: %s', (name) => {
  const { pixels } = photograph({ ...capture, strokes: [] }, SCENES[name])
  expect(() => traceSignature(pixels)).toThrow(refusal('unrecognized', /Sign with a dark pen|Crop it/))
})

it('refuses print, and a picture of things', () => {
  expect(() => traceSignature(photograph(capture, { print: true }).pixels)).toThrow(refusal('unrecognized', /Crop it/))
  for (const seed of [1, 2, 3]) {
    const random = seeded(seed)
    const context = createCanvas(800, 600).getContext('2d')
    for (let thing = 0; thing < 300; thing++) {
      context.fillStyle = `hsl(${random() * 360},40%,${15 + random() * 70}%)`
      context.beginPath()
      context.ellipse(random() * 800, random() * 600, random() * 120, random() * 60, random() * 3, 0, 7)
      context.fill()
    }
    expect(() => traceSignature(context.getImageData(0, 0, 800, 600))).toThrow(refusal('unrecognized', /./))
  }
})

it.each([
  [1, 1],
  [1, 3000],
  [3000, 2],
  [64, 64],
  [900, 700],
])('refuses noise of %i by %i px', (width, height) => {
  const random = seeded(width)
  const data = Uint8Array.from({ length: width * height * 4 }, () => random() * 256)
  expect(() => traceSignature({ data, width, height })).toThrow(refusal('unrecognized', /./))
})

it('says which argument is wrong', () => {
  const pixels = { data: new Uint8Array(16), width: 2, height: 2 }
  const calls = [
    [[undefined], /data, width, height/],
    [[{ ...pixels, width: 1.5 }], /whole px/],
    [[{ ...pixels, height: 3 }], /24 bytes/],
    [[{ ...pixels, data: new Float32Array(16) }], /16 bytes/],
    [[pixels, { sensitivity: 2 }], /sensitivity/],
  ]
  for (const [given, message] of calls) expect(() => traceSignature(...given)).toThrow(refusal('invalid', message))
})
