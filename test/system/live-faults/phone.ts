import type { Sample } from 'paraph/core'
import type { Page } from 'playwright'
import { drawWithFinger } from '../../support/page-input.js'
import { strokeOf } from './ink.js'
import { entriesOf, record, type Journal } from './journal.js'
import type { Plan } from './plan.js'
import { createQueue } from './queue.js'

/** A signer's hands on an open phone page. They do one thing at a time, with trusted input. */
export async function holdPhone(page: Page, { signing, input }: Plan, journal: Journal) {
  const inTurn = createQueue()
  /** A save that was under way may end the signing at any moment, and take these away. */
  const boxOf = (selector: string) =>
    page.evaluate((selector) => document.querySelector(selector)?.getBoundingClientRect().toJSON(), selector)
  const isEnabled = async () => (await page.locator('[data-action=done]:enabled').count()) > 0
  const padValue = () => page.locator('input').first().inputValue()

  async function drag([first, ...rest]: Sample[]) {
    await page.mouse.move(first.x, first.y)
    await page.mouse.down()
    for (const { x, y } of rest) await page.mouse.move(x, y)
    await page.mouse.up()
  }

  const trace = input === 'touch' ? (samples: Sample[]) => drawWithFinger(page, samples) : drag

  /** Input that comes before a new page's first frame is dropped. */
  async function painted() {
    await page.locator('.paraph-remote').waitFor()
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
  }

  await painted()
  return {
    canPressDone: () => inTurn(isEnabled),
    draw: () =>
      inTurn(async () => {
        const corner = await boxOf('canvas')
        if (!corner) return
        const stroke = strokeOf(signing, entriesOf(journal, 'drew').length)
        await trace(stroke.map(({ x, y }) => ({ x: corner.x + x, y: corner.y + y })))
        await painted()
        const value = await padValue()
        // A save that was still under way may have ended the signing, and locked the pad.
        if (await isEnabled()) record(journal, { type: 'drew', value })
      }),
    pressDone: () =>
      inTurn(async () => {
        const box = await boxOf('[data-action=done]')
        if (box) await trace([{ x: box.x + box.width / 2, y: box.y + box.height / 2 }])
      }),
    reload: () =>
      inTurn(async () => {
        await page.reload()
        await painted()
        record(journal, { type: 'reloaded', value: await padValue() })
      }),
    finish: () => inTurn(async () => record(journal, { type: 'finished', value: await padValue() })),
  }
}
