import { expect, it } from 'vitest'
import { loadOnServer } from '../support/bundle.js'
import { liveCanvas, write } from '../support/hand.js'
import { expectFreshPad, expectStrokes, FALLING, inkedPixels, valueOf } from '../support/ink.js'
import { hostPages } from '../support/site.js'

const [openScene, server] = await Promise.all([hostPages('back.tsx'), loadOnServer('back.tsx')])

// A browser refills the fields that are in the HTML. Playwright turns the back/forward cache off.
const open = (scene) => openScene(scene, { html: server.render(scene) })

async function leaveAndComeBack(page) {
  await page.evaluate('window.isOldPage = true')
  await page.getByRole('link').click()
  await page.waitForURL('**/terms')
  await page.goBack()
  await liveCanvas(page).waitFor()
  expect(await page.evaluate('window.isOldPage')).toBeUndefined()
}

it('Back refills a text box, while the pad is empty and would post nothing', async () => {
  const { page } = await open('NoDraft')
  await write(page, 'finger', [FALLING])
  await page.getByLabel('Place').fill('Home')
  await leaveAndComeBack(page)
  await expect.poll(() => page.getByLabel('Place').inputValue()).toBe('Home')
  await expectFreshPad(page)
})

it('a draft brings the signature back, until it is sent', async () => {
  const { page, backend } = await open('WithDraft')
  await write(page, 'finger', [FALLING])
  const value = await valueOf(page)
  await leaveAndComeBack(page)
  await expect.poll(() => valueOf(page)).toBe(value)
  await expect.poll(() => inkedPixels(page)).toBeGreaterThan(100)
  await page.getByRole('button', { name: 'Send' }).click()
  await expectFreshPad(page)
  expectStrokes(backend.posts[0].signature, [FALLING])
  await leaveAndComeBack(page)
  await expectFreshPad(page)
})
