import fontUrl from '@fontsource/dancing-script/files/dancing-script-latin-400-normal.woff2?url'
import { SignaturePad } from 'paraph'
import { createSignature, createTypedSignature, decode, encode, measure, toBlob, toDataURL } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { useState } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'
import { on, pen } from '../support/input.js'
import { bitmapOf, colorAt, inkOnScreen, pixelsOf, redInk, svgUrl } from '../support/pixels.js'
import { addHost, frames, show, showPad } from '../support/stage.js'

const TYPES = ['image/png', 'image/jpeg', 'image/webp', 'image/svg+xml'] as const
const bar = createSignature(
  { width: 500, height: 200, strokes: [line(100, 100, 300, 100)] },
  { detail: 'full', penColor: '#f00', minWidth: 20, maxWidth: 20 },
)
const GREEN = svgUrl(
  '<svg xmlns="http://www.w3.org/2000/svg" width="500" height="200"><rect width="500" height="200" fill="#0f0"/></svg>',
)
const green = [0, 255, 0, 255]

describe.each(TYPES)('%s', (type) => {
  it('is that type, as a data URL and as a Blob', async () => {
    const blob = await toBlob(bar, { type })
    expect([decode(toDataURL(bar, { type })), blob.type]).toMatchObject([{ type }, type])
    expect((await pixelsOf(blob)).data).toEqual((await pixelsOf(toDataURL(bar, { type }))).data)
  })

  it('is trimmed to the ink with its width, or whole, at a chosen size', async () => {
    const trimmed = await pixelsOf(toDataURL(bar, { type, contentPadding: 0 }))
    expect([trimmed, redInk(trimmed)].flatMap(({ width, height }) => [width, height])).toEqual([220, 20, 220, 20])
    const whole = await pixelsOf(toDataURL(bar, { type, contentFit: false, width: 1000 }))
    expect([whole.width, whole.height, Math.round(redInk(whole).left / 10)]).toEqual([1000, 400, 18])
  })

  it('has the background image only on request', async () => {
    const { pad } = await showPad({ backgroundImage: GREEN, defaultValue: sampleSignature() })
    const corner = async (includeBackground: boolean) =>
      colorAt(await pixelsOf(await pad.toBlob({ type, includeBackground })), 2, 2).map(
        (level) => Math.round(level / 255) * 255,
      )
    expect(await corner(true)).toEqual(green)
    expect(await corner(false)).toEqual(type === 'image/jpeg' ? [255, 255, 255, 255] : [0, 0, 0, 0])
  })
})

it('shows light ink on a dark page, follows a change of theme, and exports dark ink', async () => {
  const { canvas, pad, host } = await showPad(
    { penColor: undefined, minWidth: 6, maxWidth: 6 },
    addHost('background:#000;color:#fff'),
  )
  await pen.draw(on(canvas, line(100, 100, 300, 100)))
  expect(colorAt(bitmapOf(canvas), 200, 100)).toEqual([255, 255, 255, 255])
  expect(colorAt(await pixelsOf(pad.toDataURL({ contentFit: false })), 200, 100)).toEqual([0, 0, 0, 255])
  host.style.color = '#0f0'
  await expect.poll(() => colorAt(bitmapOf(canvas), 200, 100)).toEqual(green)
})

it.each([
  ['white of its own', { style: { ['--paraph-background' as string]: '#fff' } }],
  ['a white document behind the ink', { backgroundImage: GREEN.replace('%230f0', 'white') }],
])('shows dark ink on a dark page where the pad has %s', async (_, props) => {
  const { canvas } = await showPad(
    { penColor: undefined, minWidth: 6, maxWidth: 6, ...props },
    addHost('background:#000;color:#fff'),
  )
  await pen.draw(on(canvas, line(100, 100, 300, 100)))
  expect(colorAt(bitmapOf(canvas), 200, 100)).toEqual([0, 0, 0, 255])
})

it('leaves a pen colour alone on a light page, and over what cannot be known', async () => {
  const overlay = addHost('position:absolute;top:300px', addHost('background:#000;color:#fff'))
  for (const [penColor, host, expected] of [
    ['#ff0', addHost(), [255, 255, 0, 255]],
    ['#000', overlay, [0, 0, 0, 255]],
  ] as const) {
    const { canvas } = await showPad({ penColor, minWidth: 6, maxWidth: 6 }, host)
    await pen.draw(on(canvas, line(100, 100, 300, 100)))
    expect(colorAt(bitmapOf(canvas), 200, 100)).toEqual(expected)
  }
})

it('draws over a background image that undo and clear leave alone, and that is not in the value', async () => {
  const [plain, backed] = [await showPad({ format: 'png' }), await showPad({ format: 'png', backgroundImage: GREEN })]
  await expect.poll(() => colorAt(bitmapOf(backed.canvas), 5, 5)).toEqual(green)
  for (const { canvas } of [plain, backed]) await pen.draw(on(canvas, line(100, 100, 300, 100)))
  expect(backed.pad.value).toBe(plain.pad.value)
  expect(redInk(bitmapOf(backed.canvas)).from({ x: 200, y: 100 })).toBeLessThan(1)
  for (const action of ['clear', 'undo', 'undo'] as const) backed.pad[action]()
  expect(colorAt(bitmapOf(backed.canvas), 200, 100)).toEqual(green)
})

it('sets a typed name in a web font once that has loaded', async ({ onTestFinished }) => {
  const face = new FontFace('Late', `url(${fontUrl})`)
  document.fonts.add(face)
  onTestFinished(() => void document.fonts.delete(face))
  const show = () =>
    showPad({ defaultValue: encode(createTypedSignature('Your Name', { font: 'Late', color: '#f00' })) })
  const early = await show()
  await face.loaded
  const { count } = redInk(bitmapOf((await show()).canvas))
  expect([count > 500, redInk(bitmapOf(early.canvas)).count]).toEqual([true, count])
})

describe('a browser that tampers with readback', () => {
  function tamper(change: (level: number, at: number) => number) {
    const { getImageData } = CanvasRenderingContext2D.prototype
    vi.spyOn(CanvasRenderingContext2D.prototype, 'getImageData').mockImplementation(function (
      this: CanvasRenderingContext2D,
      ...area
    ) {
      const image = getImageData.apply(this, area)
      image.data.set(image.data.map(change))
      return image
    })
  }

  it('fails a data URL clearly, and keeps the value, the SVG and a PNG file', async () => {
    tamper((_, at) => (at * 97) % 256)
    const onError = vi.fn()
    const { canvas, pad, update } = await showPad({ onError })
    await pen.draw(on(canvas, line(100, 100, 300, 100)))
    expect([Math.round(measure(pad.value).length), pad.toSVG()]).toEqual([200, expect.stringContaining('<path')])
    expect(() => pad.toDataURL()).toThrow(/scrambles/)
    await expect(pad.toBlob({ type: 'image/jpeg' })).rejects.toThrow(/scrambles/)
    expect((await pad.toBlob()).type).toBe('image/png')
    update({ format: 'png' })
    await pen.draw(on(canvas, line(100, 50, 300, 50)))
    expect([decode(pad.value), onError.mock.lastCall![0].code]).toMatchObject([
      { type: 'image/svg+xml' },
      'export-failed',
    ])
  })

  it('is tolerated when it only adds low-bit noise', () => {
    tamper((level, at) => level ^ (at % 2))
    expect(toDataURL(bar)).toMatch(/^data:image\/png/)
  })
})

it('never gives a PNG under another name, nor an image past the limit', () => {
  expect(() => toDataURL(bar, { type: 'image/tiff' as never })).toThrow(/cannot write image\/tiff/)
  expect(() => toDataURL(bar, { width: 9000, height: 9000 })).toThrow(/32,000,000 pixels/)
})

it.each(['png', 'jpeg', 'svg'] as const)(
  'format %s makes the value a picture, and keeps the strokes while it is echoed',
  async (format) => {
    const values: string[] = []
    function Page() {
      const [value, setValue] = useState('')
      return (
        <SignaturePad
          penColor="#f00"
          format={format}
          value={value}
          onChange={(next) => (values.push(next), setValue(next))}
        />
      )
    }
    const { canvas, host } = show(<Page />)
    for (const y of [50, 150]) await pen.draw(on(canvas, line(100, y, 300, y)))
    expect(values[1]).toMatch(`data:image/${format}`)
    const picture = await pixelsOf(values[1], 500, 200)
    expect(Math.round(redInk(picture).height / 10)).toBe(10)
    host.querySelector<HTMLElement>('[data-action=undo]')!.click()
    expect(values[2]).toBe(values[0])
  },
)

it('opens any other picture fitted and undistorted, replaces it by signing, and brings it back by undo', async () => {
  const square = svgUrl(
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="#f00"/></svg>',
  )
  const { canvas, pad } = await showPad({ defaultValue: square })
  await expect.poll(async () => (await inkOnScreen()).count).toBe(200 * 200)
  await pen.draw(on(canvas, line(20, 50, 100, 50)))
  expect((await inkOnScreen()).height).toBeLessThan(6)
  pad.undo()
  await frames()
  expect(pad.value).toBe(square)
  await expect.poll(async () => (await inkOnScreen()).count).toBe(200 * 200)
  expect(redInk(await pixelsOf(await pad.toBlob({ contentFit: false }))).count).toBe(40 * 40)
})
