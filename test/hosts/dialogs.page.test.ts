import { describe, expect, it } from 'vitest'
import { line } from '../support/generated.js'
import { handOn, liveCanvas, write } from '../support/hand.js'
import { expectStrokes, FALLING, RISING, valueOf } from '../support/ink.js'
import { hostPages } from '../support/site.js'

const openScene = await hostPages('dialogs.tsx')

describe.each(['Radix', 'Native'])('in a %s dialog', (scene) => {
  async function open() {
    const { page } = await openScene(scene)
    await page.getByRole('button', { name: 'Sign' }).click()
    return { page, isOpen: () => page.getByRole('dialog').isVisible() }
  }

  it.each(['finger', 'mouse', 'pen'])('Escape cancels a %s’s stroke, and the next one closes', async (tool) => {
    const { page, isOpen } = await open()
    await write(page, tool, [FALLING])
    const hand = await handOn(liveCanvas(page), tool)
    await hand.press(RISING)
    await page.keyboard.press('Escape')
    await hand.lift()
    expect(await isOpen()).toBe(true)
    expectStrokes(await valueOf(page), [FALLING])
    await page.keyboard.press('Escape')
    await expect.poll(isOpen).toBe(false)
  })

  it('a stroke that ends outside leaves it open', async () => {
    const { page, isOpen } = await open()
    await write(page, 'mouse', [line(100, 100, 100, 420, 6)])
    expect([await isOpen(), !!(await valueOf(page))]).toEqual([true, true])
  })

  // Radix hears a stroke's press go down the tree and never come back up, so it takes the next press for that one.
  const presses = scene === 'Radix' ? 2 : 1

  it.each(['finger', 'mouse'])(`after a stroke, a %s closes it from outside at press ${presses}`, async (tool) => {
    const { page, isOpen } = await open()
    await write(page, tool, [FALLING])
    for (let press = 0; press < presses; press++) {
      expect(await isOpen()).toBe(true)
      await (tool === 'finger' ? page.touchscreen.tap(10, 690) : page.mouse.click(10, 690))
    }
    await expect.poll(isOpen).toBe(false)
  })
})
