import { afterAll, expect, it } from 'vitest'
import { browser } from '../support/browser.js'
import { generateCapture } from '../support/generated.js'
import { writeWithPen } from '../support/page-input.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/rehearsal.tsx')
afterAll(site.close)

async function idlePage(query = '') {
  const page = await browser.newPage()
  await page.goto(`${site.url}/?${query}`)
  await page.waitForSelector('canvas')
  // Idle callbacks take turns, so the pad has as many.
  for (let turn = 0; turn < 40; turn++) await page.evaluate('new Promise((done) => requestIdleCallback(() => done()))')
  return page
}

it('rehearses on canvases of its own while idle, and the page sees and hears none of it', async () => {
  const page = await idlePage()
  const painted = await page.evaluate<boolean[]>('[...seen.painted].map((canvas) => canvas.isConnected)')
  expect(new Set(painted)).toEqual(new Set([false]))
  expect([await page.evaluate('seen.heard'), await page.locator('[name=signature]').inputValue()]).toEqual([[], ''])
  expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true)

  await writeWithPen(page, generateCapture(8).strokes.slice(0, 1))
  expect(await page.evaluate('seen.heard')).toContain('onChange')
})

it('does not rehearse for a pad that cannot be signed', async () => {
  const page = await idlePage('readOnly')
  expect(await page.evaluate('seen.painted.size')).toBe(0)
})

it('rehearses in a browser with no requestIdleCallback', async () => {
  const page = await browser.newPage()
  await page.addInitScript('delete window.requestIdleCallback')
  await page.goto(site.url)
  const hasPaintedUnseen = () => page.evaluate('[...seen.painted].some((canvas) => !canvas.isConnected)')
  await expect.poll(hasPaintedUnseen).toBe(true)
  expect(await page.evaluate('typeof requestIdleCallback')).toBe('undefined')
})
