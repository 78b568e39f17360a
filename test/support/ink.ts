import { decode } from 'paraph/core'
import type { Page } from 'playwright'
import { expect } from 'vitest'
import { centreLines, farthest } from './deviation.js'
import { line } from './generated.js'

/** Two strokes that cannot be taken for each other, and that fit the smallest pad here. */
export const FALLING = line(30, 15, 200, 80, 6)
export const RISING = line(40, 80, 220, 20, 6)

/** What the form would post for the pad. */
export const valueOf = (page: Page) => page.locator('input[name=signature]').first().inputValue()

/** How many pixels of the first pad's bitmap are inked. */
export const inkedPixels = (page: Page) =>
  page
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
      return data.filter((level, at) => at % 4 === 3 && level).length
    })

/** The value holds these strokes, from end to end, and nothing else. */
export function expectStrokes(value: string, strokes) {
  const lines = centreLines(decode(value))
  expect(lines).toHaveLength(strokes.length)
  lines.forEach((drawn, index) => {
    expect(farthest(strokes[index], drawn), 'px of ink missing').toBeLessThan(1.5)
    expect(farthest(drawn, strokes[index]), 'px of ink astray').toBeLessThan(1.5)
  })
}

/** Nothing is shown, nothing would be posted, and Undo brings nothing back. */
export async function expectFreshPad(page: Page) {
  const undo = page.getByRole('button', { name: 'Undo' })
  await expect
    .poll(async () => ({ value: await valueOf(page), ink: await inkedPixels(page), canUndo: await undo.isEnabled() }))
    .toEqual({ value: '', ink: 0, canUndo: false })
}
