import type { Page } from 'playwright'
import { expect } from 'vitest'
import { rasterOf } from './raster.js'
import { contrast, pixelAt } from './contrast.js'

export const boxOf = async (page: Page, selector: string) => (await page.locator(selector).first().boundingBox())!

/** An empty pad looks finished: its parts are stacked, and its frame, baseline and buttons are all there. */
export async function expectWholeWidget(page: Page) {
  const [root, label, card, area, canvas, baseline, hint, toolbar] = await Promise.all(
    ['', '-label', '-card', '-area', '-canvas', '-baseline', '-hint', '-toolbar'].map((part) =>
      boxOf(page, `.paraph${part}`),
    ),
  )
  const bottom = ({ y, height }) => y + height
  expect(canvas).toEqual(area)
  expect([canvas.x, canvas.width]).toEqual([root.x, root.width])
  expect(toolbar.y, 'the bar, below the label').toBeGreaterThanOrEqual(bottom(label))
  expect(area.y, 'the area, below the bar').toBeCloseTo(bottom(toolbar), 0)
  // A low pad may drop its hint.
  if (hint) expect(bottom(hint), 'the hint, inside the area').toBeLessThanOrEqual(bottom(area))

  const screen = await rasterOf(await page.screenshot())
  const x = area.x + area.width / 4
  const ground = pixelAt(screen, x, area.y + 10)
  const lineAt = (y) => Math.max(...[-1, 0, 1].map((off) => contrast(pixelAt(screen, x, y + off), ground)))
  expect(lineAt(bottom(card) - 1), 'the frame').toBeGreaterThan(1.5)
  expect(lineAt(baseline.y), 'the baseline').toBeGreaterThan(1.2)

  for (const button of await page.locator('.paraph-button').all()) {
    expect((await button.boundingBox())!.height).toBeGreaterThanOrEqual(34)
    expect(await button.evaluate((element) => parseFloat(getComputedStyle(element).paddingLeft))).toBeGreaterThan(4)
  }
}
