import { decode, measure } from 'paraph/core'
import { expect, it, onTestFinished } from 'vitest'
import { write } from '../support/hand.js'
import { browser } from '../support/browser.js'
import { line } from '../support/generated.js'
import { servePage } from '../support/serve.js'

it('is defined by a bare import through a bundler, and binds with v-model', async () => {
  const site = await servePage('test/pages/element-vue.ts')
  onTestFinished(site.close)
  const page = await browser.newPage({ hasTouch: true })
  await page.goto(site.url)
  const model = () => page.locator('output').innerText()
  const button = (name: string) => page.getByRole('button', { name, exact: true })

  await write(page, 'finger', [line(40, 40, 200, 120, 6), line(40, 120, 200, 40, 6)])
  await expect.poll(async () => measure(await model()).strokes).toBe(2)
  await button('Wipe').click()
  await expect.poll(model).toBe('')
  await page.keyboard.press('Control+z')
  await expect.poll(async () => measure(await model()).strokes).toBe(2)

  await button('Type').click()
  await page.keyboard.type('Ada L')
  await expect.poll(async () => decode(await model())).toMatchObject({ text: 'Ada L', outlines: expect.anything() })
  await button('Ada L, monospace').press('Backspace')
  await expect.poll(async () => decode(await model())).toMatchObject({ text: 'Ada', font: 'serif' })

  await button('Next signer').click()
  await button('Type').click()
  await expect.poll(() => page.getByRole('textbox').inputValue()).toBe('')
  expect(await button('Undo').isDisabled()).toBe(true)
})
