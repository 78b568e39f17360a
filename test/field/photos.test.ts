// Made-up pictures of the ways in which real photos are hard. Each file shows the three words of control.jpg.
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { readFileSync } from 'node:fs'
import { createSignature } from 'paraph/core'
import { toPNG } from 'paraph/png'
import { traceSignature } from 'paraph/trace'
import { expect, it } from 'vitest'
import { curve, drawPhoto, slipOn, styled, word, type Paint } from '../support/drawn-photos.js'
import { generateCapture, line } from '../support/generated.js'
import { compare, throughJpeg } from '../support/photos.js'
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

const name = [word(260, 4), word(660, 3)]
const pale = (strokeStyle: string, paint: Paint, lineWidth = 5) => styled({ strokeStyle, lineWidth }, paint)
const tail: Paint = (context) => curve(context, (share) => [870 + 290 * share, 399 - 200 * share ** 2])
const underline: Paint = (context) => curve(context, (share) => [300 + 520 * share, 440])

const stems: Paint = (context) => {
  for (let x = 600; x < 1100; x += 32) curve(context, (share) => [x + 12 * share, 385 - 70 * share])
}

const rules =
  (slope: number, bow: number, dashes: number[] = []): Paint =>
  (context) => {
    Object.assign(context, { strokeStyle: dashes.length ? '#444' : '#8c9cc0', lineWidth: 3 })
    context.setLineDash(dashes)
    for (let y = -700; y < 1400; y += 110)
      curve(context, (share) => [1200 * share, y + 1200 * slope * share + bow * Math.sin(Math.PI * share ** 2)])
  }

const shadow =
  (left: number, width: number, blur: number): Paint =>
  (context) => {
    Object.assign(context, { globalCompositeOperation: 'multiply', fillStyle: '#6a7488', filter: `blur(${blur}px)` })
    context.rotate(0.2)
    context.fillRect(left, -400, width, 1600)
  }

it.each<[string, ...Parameters<typeof drawPhoto>]>([
  ['a word that is far paler than the other', [name[0], pale('#b8b6b2', name[1])]],
  ['a long, faint tail', [...name, pale('#bcbab5', tail, 3)]],
  ['many straight letters that are a little paler', [name[0], pale('#68686c', stems)]],
  ['steep rules', name, { under: rules(0.5, 0) }],
  ['rules on a sheet that does not lie flat', name, { under: rules(0.05, 14) }],
  ['dotted rules', name, { under: rules(0.03, 0, [4, 3]) }],
  ['a slip of paper on a dark table', name, { under: slipOn('#2a2a2e'), over: shadow(700, 900, 12) }],
  [
    'a pale underline that runs with the grain of the table',
    [...name, pale('#999', underline, 3)],
    { under: slipOn('#7a5535') },
  ],
  ['the sharp shadow of a bar', name, { over: shadow(800, 60, 1) }],
  ['an underline and a word in a sharp shadow', [...name, underline], { over: shadow(680, 900, 1) }],
])('finds all the ink and nothing else, with %s', async (_, ...scene) => {
  const { canvas, truth } = drawPhoto(...scene)
  const { found, genuine } = await compare(traceSignature(await throughJpeg(canvas)), truth)
  expect(Math.min(found, genuine)).toBeGreaterThan(0.98)
})
