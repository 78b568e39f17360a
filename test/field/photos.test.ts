// Made-up pictures of the ways in which real photos are hard. Each shows the three words of control.jpg.
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { readFileSync } from 'node:fs'
import { createSignature } from 'paraph/core'
import { toPNG } from 'paraph/png'
import { traceSignature } from 'paraph/trace'
import { expect, it } from 'vitest'
import { generateCapture, line } from '../support/generated.js'
import { compare } from '../support/photos.js'
import { rasterOf } from '../support/raster.js'

const pixelsOf = (name: string) => rasterOf(readFileSync(`test/fixtures/photos/${name}.jpg`))

async function canvasOf(png: Uint8Array) {
  const picture = await loadImage(Buffer.from(png))
  const canvas = createCanvas(picture.width, picture.height)
  canvas.getContext('2d').drawImage(picture, 0, 0)
  return canvas
}

const control = traceSignature(await pixelsOf('control'))
const words = await canvasOf(await toPNG(control, { width: 900 }))

it('finds three words in the control', () => {
  // They reach over 954 by 148 px of the picture.
  expect(control.width / control.height).toBeCloseTo(954 / 148, 0)
})

it.each(['deep-shadow', 'soft-shadows', 'narrow-shadow', 'printed-line', 'table-edge', 'tilted-rules'])(
  'finds those words and nothing else in %s.jpg, with no colour',
  async (name) => {
    const signature = traceSignature(await pixelsOf(name))
    const { found, genuine } = await compare(signature, words)
    expect(Math.min(found, genuine)).toBeGreaterThan(0.98)
    expect(signature.color).toBeUndefined()
  },
)

it.each([
  ['green-on-brown', 1],
  ['pale-blue', 2],
])('finds them in %s.jpg, in the ink’s colour', async (name, strongest) => {
  const signature = traceSignature(await pixelsOf(name))
  const { found, genuine } = await compare(signature, words)
  const channels = [...Buffer.from(signature.color!.slice(1), 'hex')]
  expect(Math.min(found, genuine)).toBeGreaterThan(0.98)
  expect(channels.indexOf(Math.max(...channels))).toBe(strongest)
})

it('finds them in grainy pencil', async () => {
  const { found, genuine } = await compare(traceSignature(await pixelsOf('grainy-pencil')), words)
  expect(Math.min(found, genuine)).toBeGreaterThan(0.9)
})

it('finds them all in a photo that lies on its side', async () => {
  const { width, height } = traceSignature(await pixelsOf('sideways'))
  expect(height / width).toBeCloseTo(control.width / control.height, 0)
})

it('asks for a sharper photo, unless it is forced', async () => {
  const blurred = await pixelsOf('out-of-focus')
  expect(() => traceSignature(blurred)).toThrow(/blurred.*sharper/)
  expect(traceSignature(blurred, { force: true }).width).toBe(450)
})

it.each([undefined, 'white'])(
  'keeps a thin, straight underline in a trimmed picture on %s',
  async (backgroundColor) => {
    const capture = generateCapture(3)
    const { strokes, ...sheet } = createSignature({ ...capture, strokes: [...capture.strokes, line(5, 240, 505, 240)] })
    const underline = { width: 1.2, points: strokes.at(-1)!.points.map(({ x, y }) => ({ x, y })) }
    const ink = { ...sheet, strokes: [...strokes.slice(0, -1), underline] }
    const traced = traceSignature(await rasterOf(await toPNG(ink, { width: 900, backgroundColor })))
    const { found } = await compare(traced, await canvasOf(await toPNG(ink, { width: 900 })))
    expect(found).toBeGreaterThan(0.98)
  },
)
