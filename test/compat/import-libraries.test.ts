import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { importSignature } from 'paraph/compat'
import { checkSignature, encode, toSVG, type DrawnSignature, type ImageSignature } from 'paraph/core'
import { expect, it } from 'vitest'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'

const file = (name: string) => readFileSync(`test/fixtures/foreign/${name}`)
const text = (name: string) => file(name).toString().trim()
const drawn = (input: unknown, options = {}) => importSignature(input, options) as DrawnSignature
const image = (input: unknown, options = {}) => (importSignature(input, options) as ImageSignature).dataUrl
const contentOf = (url: string) => Buffer.from(url.split(',')[1], 'base64')
const CANVAS = { width: 500, height: 200 }
const base30 = text('jsignature-base30.txt').split(',')[1]
const svg = text('jsignature-svg-joined.txt').replace('image/svg+xml,', '')
const sketch = (drawMode: unknown) => [{ drawMode, strokeColor: 'red', strokeWidth: 6, paths: [{ x: 5, y: 5 }] }]

it.each([
  // jSignature's canvas also draws each curve's chord, which thickens a sample as sparse as this one.
  ['jsignature-native.json', 'jsignature-native.png', 0.6],
  ['jsignature-svg-joined.txt', 'jsignature-svg.png', 0.85],
  ['jquery-ui-signature.json', 'jquery-ui-signature.png', 0.9],
  ['jquery-signature-pad.json', 'jquery-signature-pad.png', 0.9],
  ['react-sketch-canvas.json', 'react-sketch-canvas.png', 0.9],
])('%s looks as its library drew it, and passes the check', async (name, picture, least) => {
  const signature = drawn(text(name), CANVAS)
  const ours = await rasterOf(toSVG(signature, { contentFit: false }))
  expect(overlap(await rasterOf(file(picture)), ours)).toBeGreaterThan(least)
  expect(signature.strokes).toHaveLength(3)
  expect(checkSignature(encode(signature)).ok).toBe(true)
})

it("Zag's paths look as Zag drew them", async () => {
  const paths = JSON.parse(text('zag-paths.json'))
  const ours = await rasterOf(contentOf(image(paths, CANVAS)))
  expect(overlap(await rasterOf(contentOf(text('zag-paths.png.txt'))), ours)).toBeGreaterThan(0.9)
  for (const input of [{ paths }, paths.join(' '), paths.join()]) expect(image(input)).toBe(image(paths))
})

it('reads each of the ways that jSignature is stored', () => {
  for (const input of [base30, `data:image/jsignature;base30,${base30}`, ['image/jsignature;base30', base30]])
    expect(drawn(input)).toEqual(drawn(text('jsignature-native.json')))
  for (const input of [
    ['image/svg+xml', svg],
    ['image/svg+xml;base64', btoa(svg)],
    `image/svg+xml;base64,${btoa(svg)}`,
  ])
    expect(drawn(input)).toEqual(drawn(svg))
  expect(image(text('zag-paths.png.txt').slice('data:'.length).split(','))).toBe(text('zag-paths.png.txt'))
})

it('keeps colours and widths, and takes those that are not stored', () => {
  expect(drawn(sketch('True')).strokes).toEqual([{ color: 'red', width: 6, points: [{ x: 5, y: 5 }] }])
  expect(drawn(text('jquery-signature-pad.json')).strokes[0]).toMatchObject({ color: '#145394', width: 2 })
  expect(drawn({ lines: [[[5, 5]]] }, { penColor: 'red', penWidth: 6 })).toEqual(drawn(sketch(1)))
  expect(drawn(base30, { width: 1200 }).strokes[0].width).toBe(3)
})

it('cuts ink where it left the canvas', () => {
  const points = drawn('image/jsignature;base30,ZaYk_a0').strokes[0].points
  expect(points.map(({ x, y }) => `${x},${y}`)).toEqual(['0,10', '10,10'])
})

it("keeps all of jQuery UI Signature's SVG, whose root is smaller than its canvas", () => {
  const stored = `<svg xmlns="http://www.w3.org/2000/svg" width="15cm" height="15cm"><g fill="#fff"><rect x="0" y="0" width="900" height="200"/><g fill="none" stroke="#00f" stroke-width="3"><polyline points="10,20 880,20"/></g></g></svg>`
  expect(drawn(stored)).toMatchObject({ width: 900, strokes: [{ color: '#00f', width: 3, points: [{}, { x: 880 }] }] })
})

it('leaves any other SVG an image, and one that a browser can show', () => {
  expect(importSignature(svg.replace('<path', '<path transform="scale(2)"')).kind).toBe('image')
  const url = image('data:image/svg+xml,<svg width="9" height="9"><circle r="4" fill="#00f"/></svg>')
  expect(contentOf(url).toString()).toMatch(/^<svg xmlns=.*#00f/)
})

it.each<[unknown]>([
  ['image/jsignature;base30,'],
  [['image/jsignature;base30', '']],
  ['<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="0" height="0"></svg>'],
  [[{ x: [], y: [] }]],
  [{ lines: [] }],
  [{ paths: [] }],
  [{ signature: '', name: 'A name of some length' }],
])('%j is not signed', (input) => {
  expect(encode(importSignature(input))).toBe('')
})

it.each<[unknown, RegExp]>([
  [sketch(false), /stroke 1 is an eraser/],
  [`image/jsignature;base30,${base30.slice(0, 60)}`, /base30 data is damaged/],
  ['first_names', /Found 11 characters/],
  ['2u_2u', /put image\/jsignature;base30, before/],
  [Buffer.from('1\r\n1\r\n10 20\r\n0\r\n').toString('hex'), /Topaz SigString/],
  ['<?xml version="1.0"?><ink><trace>1 2</trace></ink>', /InkML/],
  [`data:image/bmp;base64,${btoa('BMxxxx\0\0\0\0xxxx')}`, /BMP/],
  [btoa('%PDF-1.7 and so on'), /PDF/],
  [Buffer.from('II*\0xxxx'), /TIFF/],
  [Buffer.from('\0\0\0\x18ftypheic'), /HEIC/],
  [Uint8Array.of(0, 3, 200, 201, 202), /ISF/],
  [`<!DOCTYPE html><html>${svg}</html>`, /HTML page/],
  ['{"ink":1,"when":2}', /keys "ink", "when"/],
  [{ lines: [{ points: [], brushRadius: 2 }] }, /react-canvas-draw/],
  [{ lines: [[[1, 2, 3]]] }, /pair/],
  [[[[1, 2]]], /list that starts with a list/],
  [['M1,2 L3,4'], /starts with text/],
  [[{ tool: 'eraser', points: [{ x: 1, y: 1, time: 1 }] }], /sets its own pen/],
  [[[0.1, 0.5, 0.9].map((x, time) => ({ x, y: x, time }))], /from 0 to 1/],
  [{ signature: '', image: text('zag-paths.png.txt') }, /signature or image/],
  [{ kind: 'image', url: 'a.png' }, /keys "kind", "url"/],
  [[10, 20, 30], /starts with a number/],
  ['AAAAAAAAAAAA', /not a signature/],
  [`image/jsignature;base30,${'1'.repeat(100_001)}_1`, /100,000 points/],
])('refuses with what it found (%#)', (input, message) => {
  expect(() => importSignature(input)).toThrow(message)
})

it('takes no random token for base30', () => {
  const half = fc.stringMatching(/^[0-9a-t][0-9a-zA-Z]{10,24}$/)
  fc.assert(
    fc.property(half, half, (x, y) => {
      expect(() => importSignature(`${x}_${y}`)).toThrow()
    }),
    { seed: 9, numRuns: 300 },
  )
})

it('keeps every stored point, in order', () => {
  const points = fc.uniqueArray(fc.tuple(fc.nat(400), fc.nat(400)), { minLength: 1, selector: String })
  fc.assert(
    fc.property(points, (line) => {
      const kept = drawn({ lines: [line] }).strokes[0].points.map(({ x, y }) => `${x},${y}`)
      expect([...new Set(kept)]).toEqual(line.map(String))
    }),
    { seed: 10 },
  )
})
