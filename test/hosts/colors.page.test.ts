import { execFileSync, spawnSync } from 'node:child_process'
import { encode } from 'paraph/core'
import { describe, expect, it } from 'vitest'
import { line } from '../support/generated.js'
import { rasterOf } from '../support/raster.js'
import { contrast, pixelAt } from '../support/contrast.js'
import { write } from '../support/hand.js'
import { hostPages } from '../support/site.js'

const openScene = await hostPages('colors.tsx')

const INKS = ['default', 'navy', 'png']
const PLACES = ['signed pad', 'reopened pad', 'view']
const PAPER = { width: 740, height: 560 }
const THROUGH_THE_MIDDLE = line(30, 50, 190, 50, 4)
const corners = [
  [100, 80],
  [300, 80],
  [300, 120],
  [100, 120],
].map(([x, y]) => ({ x, y }))
const NAVY_BAR = encode({
  kind: 'typed',
  text: 'I',
  color: 'navy',
  outlines: { width: 400, height: 200, contours: [corners] },
})
const hasPoppler = !spawnSync('pdftoppm', ['-v']).error

// With no bar, which paper leaves out, the ink is in the same place on both.
const css = `body { margin: 0 } .paraph-toolbar { display: none }
  .dark body { background: #15171c; color: #e8eaed }
  .scheme { color-scheme: dark }`

const setClass = (name) => (page) => page.evaluate((name) => (document.documentElement.className = name), name)

/** Ways to turn a page dark. */
const MODES = {
  'a page with dark colours': setClass('dark'),
  'a page with color-scheme: dark': setClass('scheme'),
  'forced colours': (page) => page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' }),
  async 'the automatic dark theme'(page) {
    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setAutoDarkModeOverride', { enabled: true })
  },
}

const open = async () => (await openScene('Inks', { css, viewport: PAPER, colorScheme: null })).page
const valuesOf = (page) => Promise.all(INKS.map((ink) => page.locator(`input[name=${ink}]`).inputValue()))
const screenOf = async (page) => rasterOf(await page.screenshot())

async function signAll(page) {
  for (const ink of INKS) await write(page, 'pen', [THROUGH_THE_MIDDLE], page.locator(`#${ink} canvas`).first())
}

/** The inks, in each place, whose contrast with `paper` or else with what is beside them is under 3. */
async function faintIn(page, picture, paper?) {
  const faint = []
  for (const ink of INKS) {
    for (const [index, place] of PLACES.entries()) {
      const box = await page.locator(`#${ink} :is(canvas, svg[role=img])`).nth(index).boundingBox()
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
      const ratio = contrast(pixelAt(picture, x, y), paper ?? pixelAt(picture, x, y - 20))
      if (!(ratio >= 3)) faint.push(`${ink} ink in the ${place}: ${ratio.toFixed(1)}`)
    }
  }
  return faint
}

const expectVisible = (page) => expect.poll(async () => faintIn(page, await screenOf(page))).toEqual([])

describe.each(Object.entries(MODES))('under %s', (_, darken) => {
  it('old and new ink can be seen, and the values are those of a light page', async () => {
    const light = await open()
    await signAll(light)
    await expectVisible(light)
    const values = await valuesOf(light)

    await darken(light)
    expect(contrast(pixelAt(await screenOf(light), 2, 2), [0, 0, 0]), 'the page is dark').toBeLessThan(1.5)
    await expectVisible(light)
    expect(await valuesOf(light)).toEqual(values)

    const dark = await open()
    await darken(dark)
    await signAll(dark)
    await expectVisible(dark)
    expect(await valuesOf(dark)).toEqual(values)
  })

  it('navy outlines can be seen in a pad and in a view', async () => {
    const { page } = await openScene('Outlines', { css, colorScheme: null, props: { value: NAVY_BAR } })
    await darken(page)
    for (const place of ['canvas', 'svg[role=img]']) {
      const box = await page.locator(place).boundingBox()
      // In a pad, the ink stands on the line.
      const [x, y] = [box.x + box.width / 2, box.y + box.height * (place === 'canvas' ? 0.68 : 0.5)]
      const ratio = (picture) => contrast(pixelAt(picture, x, y), pixelAt(picture, x, box.y + 10))
      await expect.poll(async () => ratio(await screenOf(page))).toBeGreaterThanOrEqual(3)
    }
  })
})

describe.each(['dark', 'scheme'])('printing a page of the class "%s"', (name) => {
  async function openSigned() {
    const page = await open()
    await setClass(name)(page)
    await signAll(page)
    return { page, values: await valuesOf(page) }
  }

  // Emulation keeps the backgrounds that a printer leaves out, so the ink is held against white.
  it('gives ink for white paper under print media, and ink for the screen afterwards', async () => {
    const { page, values } = await openSigned()
    await page.emulateMedia({ media: 'print' })
    await expect.poll(async () => faintIn(page, await screenOf(page), [255, 255, 255])).toEqual([])
    await page.emulateMedia({ media: 'screen' })
    await expectVisible(page)
    expect(await valuesOf(page)).toEqual(values)
  })

  it.runIf(hasPoppler).each([false, true])('gives a PDF with visible ink, backgrounds: %s', async (printBackground) => {
    const { page, values } = await openSigned()
    const input = await page.pdf({ ...PAPER, printBackground })
    const sheet = await rasterOf(execFileSync('pdftoppm', ['-png', '-r', '96', '-singlefile', '-'], { input }))
    expect(await faintIn(page, sheet)).toEqual([])
    await expectVisible(page)
    expect(await valuesOf(page)).toEqual(values)
  })
})
