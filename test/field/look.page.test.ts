import { createSignature, encode } from 'paraph/core'
import * as locales from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { axeFindings } from '../support/axe-findings.js'
import { rasterOf } from '../support/raster.js'
import { hostPages } from '../support/site.js'
import { boxOf } from '../support/widget.js'

const open = await hostPages('look.tsx')
const phoneOf = (width: number) => ({ viewport: { width, height: 700 }, isMobile: true })

/** The rectangle around what is dark in an element, in its own px. */
async function inkIn(element) {
  const { data, width } = await rasterOf(await element.screenshot())
  const dark = [...Array(data.length / 4).keys()].filter((at) => data[4 * at] < 90 && data[4 * at + 2] < 90)
  const [xs, ys] = [dark.map((at) => at % width), dark.map((at) => Math.floor(at / width))]
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) }
}

it.each([
  [320, 3],
  [375, 4],
])('at %i px, the bar is one row of 44 px targets with %i ways to sign, in every locale', async (width, ways) => {
  const { page } = await open('InEveryLocale', { props: { ways }, ...phoneOf(width) })
  await page.locator('.paraph-toolbar').first().waitFor()
  const bars = await page.locator('.paraph-toolbar').evaluateAll((all) =>
    all.map((bar) => {
      const boxes = [...bar.querySelectorAll('button')].map((button) => button.getBoundingClientRect())
      const { left, right } = bar.getBoundingClientRect()
      const isTarget = (box) => Math.min(box.width, box.height) >= 44 && box.left >= left && box.right <= right
      return [boxes.filter(isTarget).length, new Set(boxes.map(({ top }) => Math.round(top))).size]
    }),
  )
  expect(bars).toEqual(Object.keys(locales).map(() => [ways + 3, 1]))
})

it.each(['', sampleSignature()])(
  'keeps its height in every way to sign, and stays clean for axe (%#)',
  async (defaultValue) => {
    const { page } = await open('Pad', { props: { defaultValue } })
    const { height } = await boxOf(page, '.paraph')
    for (const name of ['Type', 'Upload', 'Saved', 'Draw']) {
      await page.getByRole('button', { name, exact: true }).click()
      expect([name, (await boxOf(page, '.paraph')).height, await axeFindings(page)]).toEqual([name, height, []])
      if (defaultValue) expect((await inkIn(page.locator('.paraph-area'))).right).toBeGreaterThan(100)
    }
  },
)

it('sets a long typed name on the line, with a margin', async () => {
  const { page } = await open('Pad', { props: { font: 'serif' }, ...phoneOf(320) })
  await page.getByRole('button', { name: 'Type', exact: true }).click()
  await page.keyboard.insertText('Ada Lovelace Noel Milbanke')
  const [area, line] = [await boxOf(page, '.paraph-area'), await boxOf(page, '.paraph-baseline')]
  const ink = await inkIn(page.locator('.paraph-area'))
  expect(Math.abs(area.y + ink.bottom - line.y)).toBeLessThan(3)
  expect(Math.min(ink.left, area.width - ink.right)).toBeGreaterThanOrEqual(24)
})

it('does not enlarge a dot in a view or in the button of a dialog', async () => {
  const value = encode(createSignature({ width: 500, height: 200, strokes: [[{ x: 99, y: 99 }]] }))
  const { page } = await open('Views', { props: { value } })
  await page.locator('svg[role=img]').first().waitFor()
  const widths = await page
    .locator('svg[role=img] path')
    .evaluateAll((all) => all.map((dot) => dot.getBoundingClientRect().width))
  expect([widths.length, Math.max(...widths) < 10]).toEqual([3, true])
})

it('prints the label and the ink, and no controls', async () => {
  const { page } = await open('Pad', { props: { defaultValue: sampleSignature() } })
  await page.getByRole('button', { name: 'Saved', exact: true }).click()
  await page.emulateMedia({ media: 'print' })
  expect([await page.locator('button:visible').count(), await page.locator('legend').isVisible()]).toEqual([0, true])
  expect((await inkIn(page.locator('.paraph-area'))).right).toBeGreaterThan(100)
})

it('marks the chosen way to sign and the chosen hand under forced colours', async () => {
  const { page } = await open('Pad', { props: { fonts: ['serif', 'monospace'] }, forcedColors: 'active' })
  await page.getByRole('button', { name: 'Type', exact: true }).click()
  const widths = (isChosen: boolean) =>
    page
      .locator(`[aria-pressed=${isChosen}]`)
      .evaluateAll((all) => all.map((button) => getComputedStyle(button).borderWidth))
  expect([await widths(true), new Set(await widths(false))]).toEqual([['2px', '2px'], new Set(['1px'])])
})
