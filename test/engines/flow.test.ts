import { createSignature, decode, encode, measure, toSVG } from 'paraph/core'
import { renderToString } from 'react-dom/server'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { errorOf } from '../support/deviation.js'
import { generateCapture, line } from '../support/generated.js'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { servePage } from '../support/serve.js'
import { startChromium, startFirefox, startWebKit, type Driver } from './drivers.js'
import { renderedForm } from './rendered-form.js'

const site = await servePage('test/pages/form.tsx')
afterAll(site.close)
// A browser restores only the controls that came in the HTML.
const rendered = await servePage('test/engines/hydrate.ts', renderToString(renderedForm))
afterAll(rendered.close)

const fromUrl = (dataUrl: string) => rasterOf(Buffer.from(dataUrl.split(',')[1], 'base64'))

describe.each([
  ['Chromium', startChromium],
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('%s', (_, start) => {
  let driver: Driver
  beforeAll(async () => void (driver = await start()))
  afterAll(() => driver?.close())

  async function open(css = '') {
    await driver.open(`${site.url}/?minWidth=6`)
    await expect.poll(() => driver.run('!!window.pad')).toBe(true)
    // With the bar under it, the canvas is at (40, 40).
    await driver.run(
      'document.querySelector(".paraph-card").style.cssText = "display:flex;flex-direction:column-reverse"',
    )
    await driver.run(`document.forms[0].style.cssText += ${JSON.stringify(css)}`)
  }
  const value = () => driver.run<string>('pad.value')
  async function click(selector: string) {
    const { x, y } = await driver.run<DOMRect>(`document.querySelector('${selector}').getBoundingClientRect().toJSON()`)
    await driver.drag([{ x: x + 8, y: y + 8 }])
  }

  it('draws, resizes, undoes, submits and exports', async () => {
    await open()
    const stroke = [...line(60, 60, 260, 160, 11), ...line(280, 160, 460, 70, 10)]
    await driver.drag(stroke.map(({ x, y }) => ({ x: x + 40, y: y + 40 })))
    await expect.poll(value).not.toBe('')
    const first = await value()
    expect(errorOf([stroke], decode(first))).toBeLessThanOrEqual(0.5)

    await driver.run('document.forms[0].style.width = "384px"')
    await expect.poll(() => driver.run('document.querySelector("canvas").width')).toBe(384)
    const shown = await fromUrl(await driver.run('document.querySelector("canvas").toDataURL()'))
    // The ink is a little wider than the pad now, so it has shrunk just enough.
    const { x, y, scale } = await driver.run<Record<string, number>>('pad.viewport()')
    expect(scale).toBeCloseTo(372 / 406, 2)
    const fitted = toSVG(first, { width: 384, height: 256 }).replace(
      /viewBox="[^"]*"/,
      `viewBox="${x} ${y} ${384 / scale} ${256 / scale}"`,
    )
    expect(overlap(shown, await rasterOf(fitted))).toBeGreaterThan(0.85)

    await driver.drag(line(100, 250, 300, 250, 6))
    await expect.poll(async () => measure(await value()).strokes).toBe(2)
    await click('[data-action=undo]')
    await expect.poll(value).toBe(first)
    await click('#send')
    await expect.poll(() => site.posts.at(-1)?.get('signature')).toBe(first)

    const exported = await fromUrl(await driver.run('pad.toDataURL({ width: 1600 })'))
    expect(overlap(exported, await rasterOf(toSVG(first, { width: 1600 })))).toBeGreaterThan(0.95)
    const webp = await driver.run<string>(
      '(() => { try { return core.decode(pad.toDataURL("image/webp")).type } catch (error) { return error.code } })()',
    )
    expect(['image/webp', 'unsupported']).toContain(webp)
  })

  it.each([
    ['transform:scale(.5);transform-origin:0 0', [140, 140], [200, 200]],
    ['transform:rotate(180deg);transform-origin:256px 128px', [140, 140], [412, 156]],
    ['zoom:.5', [120, 120], [200, 200]],
  ])('puts ink under the mouse with %s', async (css, [x, y], expected) => {
    await open(css)
    await driver.drag([{ x, y }])
    await expect.poll(value).not.toBe('')
    expect(errorOf([[{ x: expected[0], y: expected[1] }]], decode(await value()))).toBeLessThanOrEqual(1)
  })

  it('puts ink under the mouse on a canvas with a border', async () => {
    await open()
    await driver.run('document.querySelector("canvas").style.cssText += "border:solid;border-width:30px 0 0 20px"')
    await driver.drag([{ x: 160, y: 170 }])
    await expect.poll(value).not.toBe('')
    expect(errorOf([[{ x: 100, y: 100 }]], decode(await value()))).toBeLessThanOrEqual(1)
  })

  it('has buttons that match the empty pad after a reload', async () => {
    await driver.open(`${rendered.url}/`)
    await expect.poll(() => driver.run('!!document.querySelector("canvas[style]")')).toBe(true)
    await driver.drag(line(100, 100, 300, 100, 6))
    const state =
      '[document.forms[0].signature.value.length > 0, document.querySelector("[data-action=undo]").disabled]'
    await expect.poll(() => driver.run(state)).toEqual([true, false])
    await driver.run('void setTimeout(() => location.reload())')
    await expect.poll(() => driver.run(state)).toEqual([false, true])
  })

  it('gives the string that Node gives for the same samples', async () => {
    await open()
    const captures = Array.from({ length: 20 }, (_, seed) => generateCapture(seed))
    for (const detail of ['shape', 'ink', 'full'] as const) {
      const values = await driver.run(
        `${JSON.stringify(captures)}.map((capture) => core.encode(core.createSignature(capture, { detail: '${detail}' })))`,
      )
      expect(values).toEqual(captures.map((capture) => encode(createSignature(capture, { detail }))))
    }
  })
})
