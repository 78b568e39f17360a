import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas'
import { checkSignature, createSignature, createTypedSignature, decode, encode, toSVG } from 'paraph/core'
import { inspectSignature, toImage } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import { line, seeded } from '../support/generated.js'
import { imageFixture } from '../support/image-files.js'
import { dataUrlOf, imageUrl, svgValue } from '../support/images.js'

const fontFile = 'node_modules/@fontsource/dancing-script/files/dancing-script-latin-400-normal.woff2'
const verdict = async (...given: Parameters<typeof inspectSignature>) => {
  const result = await inspectSignature(...given)
  return result.ok ? 'ok' : result.reason
}

type Paint = (context: SKRSContext2D) => void
function picture(type: string, paints: Paint[], [width, height] = [500, 200]) {
  const context = createCanvas(width, height).getContext('2d')
  if (type === 'image/jpeg') ground('#fff')(context)
  for (const paint of paints) paint(context)
  return context.canvas.toDataURL(type as 'image/png')
}
const ground =
  (color: string): Paint =>
  (context) => {
    context.fillStyle = color
    context.fillRect(0, 0, context.canvas.width, context.canvas.height)
  }
const scrawl =
  (color: string, width: number, size = 1): Paint =>
  (context) => {
    Object.assign(context, { strokeStyle: color, lineWidth: width })
    context.beginPath()
    for (let x = 0; x < 300; x++)
      context.lineTo(40 + (x + 15 * Math.cos(x / 9)) * size, 100 + 40 * Math.sin(x / 9) * size)
    context.stroke()
  }
const dot =
  (x: number, radius: number): Paint =>
  (context) => {
    context.fillStyle = '#000'
    context.beginPath()
    context.arc(x, 100, radius, 0, 7)
    context.fill()
  }
const unevenPaper: Paint = (context) => {
  const random = seeded(1)
  const pixels = context.createImageData(500, 200)
  for (let at = 0; at < 500 * 200; at++) {
    const level = 140 + (at % 500) / 6 + 20 * (random() + random() - 1)
    pixels.data.set([level, level, level - 10, 255], at * 4)
  }
  context.putImageData(pixels, 0, 0)
}

describe.each(['image/png', 'image/jpeg', 'image/webp'])('a picture as %s', (type) => {
  it.each<[string, Paint[]]>([
    ['nothing', []],
    ['black', [ground('#000')]],
    ['one tint', [ground('#cde')]],
    ['grainy paper in uneven light', [unevenPaper]],
    ['white ink', [scrawl('#fff', 3)]],
    ['a dot', [dot(100, 3)]],
    ['a blot', [dot(250, 20)]],
    ['a row of dots', [50, 100, 150, 200, 250, 300].map((x) => dot(x, 5))],
  ])('is refused when it shows only %s', async (_, paints) => {
    expect(await verdict(picture(type, paints))).toBe('tooLittleInk')
  })

  it.each<[string, Paint[], number[]?]>([
    ['faint ink', [scrawl('#ddd', 2)]],
    ['a thin line', [scrawl('#000', 0.3)]],
    ['a marker pen', [scrawl('#000', 14)]],
    ['yellow ink', [scrawl('gold', 2)]],
    ['short initials', [scrawl('navy', 1.5, 0.12)]],
    ['light ink on a dark ground', [ground('#111'), scrawl('#eee', 2)]],
    ['ink on grainy paper in uneven light', [unevenPaper, scrawl('#336', 2)]],
    ['a small signature on a large sheet', [scrawl('#000', 2, 0.7)], [4000, 3000]],
  ])('passes with %s', async (_, paints, size) => {
    expect(await verdict(picture(type, paints, size as never))).toBe('ok')
  })
})

it.each(['all-black-jpeg.txt', 'blank-transparent.txt', 'blank-white.txt', 'blank.svg'])('refuses %s', async (name) => {
  expect(await verdict(imageFixture(name))).toBe('tooLittleInk')
})

it('applies minInk to a picture', async () => {
  expect(await verdict(imageUrl(), { minInk: 500 })).toBe('tooLittleInk')
  expect(await verdict(picture('image/png', [dot(100, 3)]), { minInk: 0 })).toBe('ok')
  expect(await verdict(picture('image/png', []), { minInk: 0 })).toBe('tooLittleInk')
})

it('refuses a PNG with only a header, as the core does, though it still decodes', async () => {
  const png = Buffer.from(imageUrl().split(',')[1], 'base64')
  const value = dataUrlOf(Buffer.concat([png.subarray(0, 33), png.subarray(-12)]), 'image/png')
  expect(decode(value)).toMatchObject({ width: 120, height: 40 })
  expect(checkSignature(value)).toMatchObject({ reason: 'badValue' })
  expect(await verdict(value)).toBe('badValue')
})

it.each([
  [undefined, {}],
  [null, { optional: true }],
  [7, {}],
  [Symbol(), {}],
  ['junk', {}],
  [sampleSignature(), {}],
  [sampleSignature(), { maxSize: 9 }],
  [imageUrl(), { kinds: ['drawn' as const] }],
  [imageUrl().replace('png', 'gif'), {}],
])("gives checkSignature's result (%#)", async (value, options) => {
  expect(await inspectSignature(value, options)).toEqual(checkSignature(value, options))
})

it('refuses white ink, drawn or typed, which paper does not show', async () => {
  const drawn = (penColor: string, stroke: ReturnType<typeof line>) =>
    createSignature({ width: 200, height: 100, strokes: [stroke] }, { penColor })
  const white = drawn('white', line(10, 10, 190, 90))
  const withTick = { ...white, strokes: [...white.strokes, ...drawn('black', line(5, 50, 9, 50)).strokes] }
  for (const signature of [white, withTick, createTypedSignature('Your Name', { color: '#fff' })])
    expect(await verdict(encode(signature), { fontFile })).toBe('tooLittleInk')
  expect(await verdict(sampleSignature({ penColor: 'gold' }))).toBe('ok')
})

it('accepts a name only if a font has its letters', async () => {
  expect(await verdict(encode(createTypedSignature('Your Name')), { fontFile })).toBe('ok')
  expect(await inspectSignature(encode(createTypedSignature('A\u{30000}')), { fontFile })).toEqual({
    ok: false,
    reason: 'badValue',
    message: expect.stringContaining('No font here has "\u{30000}"'),
  })
  await expect(verdict(encode(createTypedSignature('A')), { fontFile: 'no-such-font.ttf' })).rejects.toThrow(/no-such/)
})

it.each([
  {},
  { width: 2000, backgroundColor: 'ivory' },
  { strokeWidth: 2, lineCap: 'square' as const },
  { strokeWidth: 1, spline: false, contentFit: false },
  { backgroundImage: imageUrl() },
])("accepts Paraph's own SVG (%#)", async (options) => {
  const exported = dataUrlOf(toSVG(sampleSignature(), options), 'image/svg+xml')
  expect(await verdict(exported)).toBe('ok')
  for (const image of [exported, imageUrl()])
    expect(await verdict(dataUrlOf(toSVG(image, options), 'image/svg+xml'))).toBe('ok')
})

describe('an SVG', () => {
  const ink = (more = '') => `<path d="M10 50Q50 0 100 50T190 50" fill="none" stroke="#000" ${more}/>`
  const dense = Array.from({ length: 20_000 }, (_, at) => `${100 + (at % 7)} ${50 + (at % 2)}`).join(' ')

  it.each([
    ['dashes', ink('stroke-dasharray="0.0001"')],
    ['picture lengths', ink('stroke-width="1e7"')],
    ['picture lengths', ink('transform="scale(1e30)"')],
    ['nesting', `${'<g>'.repeat(5000)}${ink()}${'</g>'.repeat(5000)}`],
    ['elements', '<g/>'.repeat(30_000)],
    ['path segments', `<path d="M0 0${'h0'.repeat(300_000)}"/>`],
    ['edges that may cross', `<polygon points="${dense}"/>`],
    ['coats of paint', '<path d="M0 0L200 100h1" opacity=".1"/>'.repeat(600)],
    ['characters of text', `<text>${'a'.repeat(3000)}</text>`],
    ['steps to apply styles', `<style>a ${'g '.repeat(30)}{fill:red}</style>${'<g>'.repeat(60)}${'</g>'.repeat(60)}`],
    ['embedded pictures', `<image href="${imageUrl()}"/>`.repeat(5)],
  ])('is refused past the limit on %s', async (limit, content) => {
    expect(await verdict(svgValue(content))).toBe('tooLarge')
    await expect(toImage(svgValue(content))).rejects.toThrow(limit)
  })

  it.each([
    ['<use>', `${ink('id="a"')}<use href="#a"/>`],
    ['<foreignObject>', `${ink()}<foreignObject/>`],
    ['<set>', `<g><set attributeName="opacity" to="0"/>${ink()}</g>`],
    ['mask', `<mask id="m"/>${ink('mask="url(#m)"')}`],
    ['filter', ink('style="filter:opacity(0)"')],
    ['<linearGradient>', `<linearGradient id="g"/>${ink('style="stroke:url(#g)"')}`],
    ['path[d]', `<style>path[d]{display:none}</style>${ink()}`],
    ['@media', `<style>@media screen{path{display:none}}</style>${ink()}`],
    ['&a;', `<text>&a;</text>${ink()}`],
  ])('is refused by name for %s, which cannot be left out', async (name, content) => {
    const message = expect.stringContaining(name)
    expect(await inspectSignature(svgValue(content))).toEqual({ ok: false, reason: 'badValue', message })
  })

  it.each([
    `<style>path{display:none}</style>${ink()}`,
    `<defs>${ink()}</defs>`,
    ink('transform="translate(900)"'),
    `${ink()}<rect width="100%" height="100%" fill="#fff"/>`,
    `<clipPath id="c"/>${ink('clip-path="url(#c)"')}`,
  ])('has too little ink when its ink is hidden (%#)', async (content) => {
    expect(await verdict(svgValue(content))).toBe('tooLittleInk')
  })
})
