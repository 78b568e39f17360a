import { describe, expect, it } from 'vitest'
import { along } from '../support/generated.js'
import { handOn, liveCanvas, write } from '../support/hand.js'
import { expectStrokes, FALLING, RISING, valueOf } from '../support/ink.js'
import { rasterOf } from '../support/raster.js'
import { hostPages } from '../support/site.js'

const open = await hostPages('hosts.tsx')

describe("in Mantine's Modal", () => {
  it.each(['finger', 'mouse'])("Escape cancels a %s's stroke, and the next one closes", async (tool) => {
    const { page } = await open('InMantine')
    await write(page, tool, [FALLING])
    await page.getByLabel('Place').focus()
    const hand = await handOn(liveCanvas(page), tool)
    await hand.press(RISING)
    await page.keyboard.press('Escape')
    await hand.lift()
    expectStrokes(await valueOf(page), [FALLING])
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
  })

  it('Escape closes only the dialog inside it', async () => {
    const { page } = await open('InMantine', { props: { inDialog: true } })
    await page.locator('.paraph-trigger').click()
    await page.keyboard.press('Escape')
    await page.locator('dialog').waitFor({ state: 'detached' })
    await page.locator('.paraph-trigger').click()
    expect(await page.getByRole('dialog').count()).toBe(2)
  })
})

it.each([
  ['table', false],
  ['table', true],
  ['flex', false],
  ['flex', true],
])('in a %s, with a canvas of its own: %s, the pad fills its frame and shrinks with it', async (layout, own) => {
  const { page } = await open('InLayout', { props: { layout, own }, deviceScaleFactor: 2 })
  const widths = () =>
    liveCanvas(page).evaluate((canvas: HTMLCanvasElement) => ({
      unfilled: document.getElementById('frame')!.clientWidth - canvas.clientWidth,
      overflow: document.documentElement.scrollWidth - innerWidth,
      isSharp: Math.abs(canvas.width - 2 * canvas.clientWidth) < 2,
    }))
  for (const width of [1400, 420, 900]) {
    await page.setViewportSize({ width, height: 700 })
    await expect.poll(widths).toEqual({ unfilled: 0, overflow: 0, isSharp: true })
  }
})

it('react-to-print prints a circle round, and ink from a dark page dark', async () => {
  const { page } = await open('Printed')
  const circle = along(24, (share) => [290 + 60 * Math.cos(7 * share), 100 + 60 * Math.sin(7 * share)])
  await write(page, 'mouse', [circle])
  await page.getByRole('button', { name: 'Print' }).click()
  const paper = page.frameLocator('iframe[title=Paper]')
  await paper.locator('canvas').waitFor()
  await page.emulateMedia({ media: 'print' })

  async function darkBox(shape) {
    const { data, width } = await rasterOf(await shape.screenshot())
    const dark = [...Array(data.length / 4).keys()].filter((at) => data[4 * at] < 90)
    const span = (values: number[]) => Math.max(...values) - Math.min(...values)
    return [span(dark.map((at) => at % width)), span(dark.map((at) => Math.floor(at / width)))]
  }
  const [width, height] = await darkBox(paper.locator('canvas'))
  expect(width).toBeGreaterThan(40)
  expect(Math.abs(width - height)).toBeLessThan(4)
  for (const view of await paper.locator('svg[role=img]').all()) expect((await darkBox(view))[0]).toBeGreaterThan(100)
})
