import { decode, toSVG } from 'paraph/core'
import { chromium, type Page } from 'playwright'
import { afterAll, describe, expect, it } from 'vitest'
import { browser } from '../support/browser.js'
import { chromiumOptions } from '../support/chromium.js'
import { readCorpus } from '../support/corpus.js'
import { errorOf } from '../support/deviation.js'
import { generateCapture, line } from '../support/generated.js'
import { coverage, overlap } from '../support/overlap.js'
import { writeWithPen } from '../support/page-input.js'
import { rasterOf } from '../support/raster.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/form.tsx')
afterAll(site.close)

async function open(deviceScaleFactor: number, inBrowser = browser) {
  const page = await inBrowser.newPage({ deviceScaleFactor, viewport: { width: 700, height: 500 } })
  await page.goto(site.url)
  await page.addStyleTag({
    content:
      '.paraph-canvas{outline:0!important}.paraph-baseline,.paraph-toolbar,.paraph-card::after{display:none!important}',
  })
  await page.waitForSelector('canvas')
  return page
}

const screen = async (page: Page) =>
  rasterOf(await page.screenshot({ clip: (await page.locator('canvas').boundingBox())! }))

const traces = [
  { id: 'a generated trace', ...generateCapture(5) },
  ...readCorpus('tablet').filter((_, index) => index % 50 === 7),
  ...readCorpus('pressure').slice(0, 2),
]

it.each(traces)(
  '$id, written with a pen, is submitted as a value that Node draws as the screen did',
  async ({ strokes }) => {
    const page = await open(3)
    await writeWithPen(page, strokes)
    await Promise.all([page.waitForResponse((response) => response.status() === 204), page.click('#send')])
    const signature = decode(site.posts.at(-1)!.get('signature'))
    expect(errorOf(strokes, signature)).toBeLessThanOrEqual(0.5)
    expect(
      overlap(await screen(page), await rasterOf(toSVG(signature, { contentFit: false, width: 1536 }))),
    ).toBeGreaterThan(0.96)
    await page.close()
  },
)

it('is not submitted empty, or with one dot', async () => {
  const page = await open(1)
  const posted = site.posts.length
  await page.click('#send')
  expect(await page.evaluate('document.activeElement.localName')).toBe('canvas')
  await writeWithPen(page, [[{ x: 50, y: 50 }]])
  await page.click('#send')
  expect([await page.getByRole('alert').textContent(), site.posts.length]).toEqual([
    expect.stringMatching(/too small/),
    posted,
  ])
})

describe('pixel ratio', () => {
  const strokes = [line(40, 100, 400, 100, 30)]
  const outputs = (page: Page) => page.evaluate('[pad.value, pad.toDataURL()]')
  const bitmapWidth = (page: Page) => page.evaluate('document.querySelector("canvas").width')

  /** Sharp ink has at most one partly inked pixel on each edge. */
  async function blurredPixels(page: Page) {
    const image = await screen(page)
    return coverage(image).filter((level, at) => at % image.width === image.width >> 1 && level > 0.02 && level < 0.98)
      .length
  }

  it('changes neither the value nor the export, and the ink is sharp, on real and emulated screens', async () => {
    const seen = []
    for (const [ratio, real] of [[1], [1.25], [2], [2.625], [1.5, true], [3, true]] as [number, boolean?][]) {
      const own = real ? await chromium.launch(chromiumOptions(`--force-device-scale-factor=${ratio}`)) : undefined
      const page = await open(ratio, own)
      await writeWithPen(page, strokes)
      expect([ratio, await bitmapWidth(page), (await blurredPixels(page)) <= 2]).toEqual([ratio, 512 * ratio, true])
      seen.push(JSON.stringify(await outputs(page)))
      await (own ?? page).close()
    }
    expect(new Set(seen).size).toBe(1)
  })

  it('may change under a signed pad', async () => {
    const page = await open(1)
    await writeWithPen(page, strokes)
    const before = await outputs(page)
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 701,
      height: 500,
      deviceScaleFactor: 2,
      mobile: false,
    })
    await expect.poll(() => bitmapWidth(page)).toBe(1024)
    expect(
      await page.evaluate('document.querySelector("canvas").getContext("2d").getImageData(400, 199, 1, 1).data[3]'),
    ).toBe(255)
    expect(await outputs(page)).toEqual(before)
  })
})

it('shows its ink and its frame under forced colours', async () => {
  const page = await browser.newPage({ forcedColors: 'active', colorScheme: 'dark' })
  await page.goto(site.url)
  await writeWithPen(page, [line(40, 100, 400, 100, 60)])
  const image = await screen(page)
  const brightest = (x: number, ys: number[]) => Math.max(...ys.map((y) => image.data[(y * 512 + x) * 4]))
  expect([brightest(200, [50]), brightest(200, [99, 100]), brightest(200, [255])]).toEqual([0, 255, 255])
})
