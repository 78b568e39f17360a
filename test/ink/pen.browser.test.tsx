import type { CaptureOptions, DrawnSignature, Sample } from 'paraph/core'
import 'paraph/element'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, it } from 'vitest'
import { feed } from '../support/feed.js'
import { along, line } from '../support/generated.js'
import { bitmapOf, redInk } from '../support/pixels.js'
import { withSlowMouse } from '../support/slow-mouse.js'
import { addHost, frames, showPad } from '../support/stage.js'

const wave = along(70, (share) => [60 + 160 * share, 100 + 25 * Math.sin(share * 7)])
const [shaky] = withSlowMouse({ width: 500, height: 200, strokes: [wave] }, 1).strokes

it.each<[string, readonly Sample[], CaptureOptions]>([
  ['a pen', wave, {}],
  ['a broad pen', wave, { maxWidth: 16 }],
  ['a translucent broad pen', wave, { maxWidth: 16, penColor: '#ff0000c0' }],
  ['a slow mouse', shaky, {}],
  ['a smoothed slow mouse', shaky, { smoothing: 2, maxWidth: 12 }],
  ['a pen that rests', [...wave, { ...wave.at(-1)!, t: 2000 }], { maxWidth: 16 }],
])('the ink of %s hardly changes at pen-up', async (_, samples, options) => {
  const { canvas, pad } = await showPad(options)
  const scale = canvas.width / canvas.clientWidth
  // At several lengths, since the wet tip is repainted only now and then.
  for (const skipped of [0, 3, 6, 9]) {
    const [first, ...rest] = samples.slice(skipped)
    pad.clear()
    pad.beginStroke(first)
    for (const sample of rest) pad.updateStroke(sample)
    const wet = redInk(bitmapOf(canvas))
    pad.endStroke()
    const dry = redInk(bitmapOf(canvas))
    const moves = [...wet.spots.map(dry.from), ...dry.spots.map(wet.from)]
    // One pixel, on the diagonal.
    expect(Math.max(...moves) / scale).toBeLessThan(1.5)
    expect(Math.abs(wet.count / dry.count - 1)).toBeLessThan(0.12)
  }
})

it('keeps the pen that a signature began with when its sheet grows', async () => {
  const { pad, host } = await showPad()
  const lastDot = () => (pad.signature as DrawnSignature).strokes.at(-1)!.points[0].width
  feed(pad, line(20, 20, 200, 80))
  host.style.width = '1600px'
  await frames()
  feed(pad, [{ x: 1550, y: 50 }])
  feed(pad, [{ x: 1500, y: 50 }])
  expect(lastDot()).toBe(4)
  pad.clear()
  feed(pad, [{ x: 1500, y: 50 }])
  expect(lastDot()).toBe(8)
})

it('<paraph-pad> takes taper and smoothing as attributes and properties', async () => {
  const host = addHost()
  host.innerHTML = '<paraph-pad taper="false" smoothing="2"></paraph-pad>'
  const element = host.querySelector('paraph-pad')!
  await frames()
  const canvas = (element.shadowRoot ?? element).querySelector('canvas')!
  async function draw(strokes?: Sample[][]): Promise<string> {
    element.clear()
    await sign(canvas, strokes)
    return element.value
  }
  expect([element.taper, element.smoothing]).toEqual([false, 2])
  expect(await draw()).toBe(sampleSignature({ smoothing: 2 }))
  const blunt = await draw([wave])
  element.taper = true
  expect(element.getAttribute('taper')).toBe('true')
  expect(await draw([wave])).not.toBe(blunt)
  element.taper = undefined
  expect(element.hasAttribute('taper')).toBe(false)
})
