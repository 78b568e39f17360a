import jsQR from 'jsqr'
import { decode, measure, type DrawnSignature } from 'paraph/core'
import * as locales from 'paraph/locales'
import type { BrowserContextOptions, Page } from 'playwright'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { axeFindings } from '../support/axe-findings.js'
import { browser } from '../support/browser.js'
import { line } from '../support/generated.js'
import { drawWithFinger } from '../support/page-input.js'
import { rasterOf } from '../support/raster.js'
import { startRelay } from '../support/relay.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/phone.tsx')
afterAll(site.close)

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true }
const STROKE = line(30, 100, 330, 140)

async function sign(phone: Page, stroke = STROKE) {
  const corner = (await phone.locator('canvas').boundingBox())!
  await drawWithFinger(
    phone,
    stroke.map(({ x, y }) => ({ x: corner.x + x, y: corner.y + y })),
  )
}

async function visit(address: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options)
  onTestFinished(() => page.close())
  await page.goto(address)
  return page
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first().click()
const valueOn = (page: Page) => page.locator('input').first().inputValue()
const linkOn = async (page: Page) => (await page.locator('.paraph-phone a').getAttribute('href'))!
const reaches = (phone: Page, status: string) =>
  phone.locator(`.paraph-remote[data-status=${status}]`).waitFor({ state: 'attached' })

async function openDesktop(query = '', options?: BrowserContextOptions) {
  const relay = await startRelay()
  const page = await visit(`${site.url}/?relay=${relay.url}&${query}`, options)
  if (query.includes('dialog')) await page.locator('.paraph-trigger').click()
  await press(page, 'Phone')
  await page.getByRole('img', { name: 'QR code of the link' }).waitFor()
  return page
}

async function openPhone(link: string, options: BrowserContextOptions = PHONE) {
  const page = await visit(link, options)
  await reaches(page, 'ready')
  return page
}

/** What a camera reads from the whole screen. Many do not read a code that is light on dark. */
async function scan(page: Page) {
  const { data, width, height } = await rasterOf(await page.screenshot())
  return jsQR(data, width, height, { inversionAttempts: 'dontInvert' })!.data
}

it.each<[string, string, BrowserContextOptions]>([
  ['light', '', {}],
  ['dark', 'dark', { colorScheme: 'dark' }],
  ['forced', '', { colorScheme: 'dark', forcedColors: 'active' }],
])('is signed through the code in a screenshot, in %s colours', async (_, query, colors) => {
  const desktop = await openDesktop(query, colors)
  const link = await scan(desktop)
  expect(link).toBe(await linkOn(desktop))
  const phone = await openPhone(link, { ...PHONE, ...colors })
  expect((await phone.locator('dialog canvas').boundingBox())!.width).toBeGreaterThanOrEqual(340)
  await sign(phone)
  await desktop.locator('.paraph-live-ink path').waitFor()
  for (const page of [desktop, phone]) expect(await axeFindings(page)).toEqual([])

  await press(phone, 'Done')
  await reaches(phone, 'delivered')
  const value = await valueOn(desktop)
  expect(value).toBe(await valueOn(phone))
  const { points } = (decode(value) as DrawnSignature).strokes[0]
  expect([points.at(-1)!.x - points[0].x, points.at(-1)!.y - points[0].y].map(Math.round)).toEqual([300, 40])
})

it('shows when the code expires', async () => {
  const start = Date.now()
  const desktop = await openDesktop('', { timezoneId: 'UTC' })
  const inTenMinutes = (now: number) =>
    new Date(now + 600_000).toLocaleTimeString('en', { timeStyle: 'short', timeZone: 'UTC' })
  const shown = await desktop.getByText(locales.en.validUntil).innerText()
  const plain = (text: string) => text.replace(/\s/g, ' ')
  expect([start, Date.now()].map((now) => plain(`Valid until ${inTenMinutes(now)}`))).toContain(plain(shown))
})

it('copies the link', async () => {
  const desktop = await openDesktop('', { permissions: ['clipboard-read', 'clipboard-write'] })
  await press(desktop, 'Copy link')
  await desktop.getByText('Copied').waitFor()
  expect(await desktop.evaluate('navigator.clipboard.readText()')).toBe(await linkOn(desktop))
})

it.each(['pad', 'dialog'])('goes on after both ends reload, in a %s, and then forgets all', async (query) => {
  const desktop = await openDesktop(query)
  const link = await linkOn(desktop)
  const phone = await openPhone(link)
  await sign(phone)
  const value = await valueOn(phone)
  expect(measure(value).strokes).toBe(1)

  await Promise.all([desktop.reload(), phone.reload()])
  await reaches(phone, 'ready')
  expect([await valueOn(phone), await linkOn(desktop)]).toEqual([value, link])
  await press(phone, 'Done')
  await reaches(phone, 'delivered')
  if (query === 'dialog') await press(desktop, 'OK')
  expect(await desktop.locator('[name=signature]').inputValue()).toBe(value)
  expect(await desktop.evaluate('sessionStorage.length')).toBe(0)
  expect(await phone.evaluate('Object.values(sessionStorage)')).toEqual(['{"delivered":true}'])
})

it.each(['pad', 'dialog'])('a %s with a draft goes on after a look at Draw, an outage and reloads', async (query) => {
  const desktop = await openDesktop(`${query}&draft`)
  const link = await linkOn(desktop)
  const phone = await openPhone(link)
  await sign(phone)
  await press(desktop, 'Draw')
  await desktop.reload()
  await desktop.waitForFunction('window.hasDraft')
  expect(await linkOn(desktop)).toBe(link)

  await desktop.route('**/*', (route) => route.abort(), { times: 1 })
  await desktop.reload().catch(() => {})
  await desktop.waitForURL(/chrome-error/)
  await press(phone, 'Done')
  await desktop.reload()
  await reaches(phone, 'delivered')
  if (query === 'dialog') await press(desktop, 'OK')
  expect(await desktop.locator('[name=signature]').inputValue()).toBe(await valueOn(phone))
})

it('says within ten seconds that no screen is listening, and delivers when one is back', async () => {
  const desktop = await openDesktop()
  const phone = await visit('about:blank', PHONE)
  await phone.clock.install()
  await phone.goto(await linkOn(desktop))
  await reaches(phone, 'ready')
  await sign(phone)
  await press(desktop, 'Draw')
  await press(phone, 'Done')
  await phone.clock.runFor(9000)
  expect(await phone.getByText(locales.en.noScreen).count()).toBe(1)
  await press(desktop, 'Phone')
  await reaches(phone, 'delivered')
})

it('connects by polling where a proxy swallows the WebSocket', async () => {
  const relay = await startRelay()
  const sockets = []
  relay.io.httpServer
    .removeAllListeners('upgrade')
    .on('upgrade', (_, socket) => sockets.push(socket.on('error', () => {})))
  onTestFinished(() => sockets.forEach((socket) => socket.destroy()))
  relay.io.engine.use((_, response, next) => (response.setHeader('access-control-allow-origin', site.url), next()))
  const desktop = await visit(`${site.url}/?relay=${relay.url}`)
  await press(desktop, 'Phone')
  await desktop.locator('.paraph-phone[data-status=waiting]').waitFor()
  expect(sockets.length).toBeGreaterThan(0)
})

it('has no error after a device has slept', async () => {
  const desktop = await openDesktop()
  const phone = await visit('about:blank', PHONE)
  await phone.clock.install()
  await phone.goto(await linkOn(desktop))
  await reaches(phone, 'ready')
  await phone.clock.setSystemTime(Date.now() + 120_000)
  await sign(phone)
  await desktop.locator('.paraph-live-ink path').waitFor()
  await press(phone, 'Done')
  await reaches(phone, 'delivered')
  expect(await phone.evaluate('refusals')).toEqual([])
})

it("does not resume for a page that is opened anew, which may be the next signer's", async () => {
  const desktop = await openDesktop()
  const link = await linkOn(desktop)
  const phone = await openPhone(link)
  await sign(phone)
  const address = desktop.url()
  await desktop.goto(`${site.url}/elsewhere${new URL(address).search}`)
  await press(phone, 'Done')
  await desktop.goto(address)
  await press(desktop, 'Phone')
  expect(await linkOn(desktop)).not.toBe(link)
  await reaches(phone, 'cancelled')
  expect(await valueOn(desktop)).toBe('')
})

it("leaves the seat with one of two copies of a phone's tab", async () => {
  const desktop = await openDesktop()
  const phone = await openPhone(await linkOn(desktop))
  await sign(phone)
  // A window that a page opens starts with a copy of its storage, as a duplicated tab does.
  const [copy] = await Promise.all([phone.waitForEvent('popup'), phone.evaluate('void open(location.href)')])
  await reaches(copy, 'ready')
  await reaches(phone, 'busy')
  await press(copy, 'Done')
  await reaches(copy, 'delivered')
  expect(await valueOn(desktop)).toBe(await valueOn(phone))
})

it('keeps the ink when the full screen is closed and opened again', async () => {
  const phone = await openPhone(await linkOn(await openDesktop()))
  await sign(phone)
  const value = await valueOn(phone)
  await press(phone, 'Close')
  expect([await phone.locator('dialog').count(), await valueOn(phone)]).toEqual([0, value])
  await press(phone, 'Full screen')
  await sign(phone, line(40, 60, 260, 60))
  expect(measure(await valueOn(phone)).strokes).toBe(2)
})

it('fits both ends on a screen of 320 px, in every language', { timeout: 120_000 }, async () => {
  const relay = await startRelay()
  const small = { ...PHONE, viewport: { width: 320, height: 568 } }
  const [desktop, phone] = [await visit('about:blank', small), await visit('about:blank', small)]
  const outOfView = (page: Page) =>
    page.locator('button:visible, [role=status]:visible, canvas:visible').evaluateAll((pieces) =>
      pieces
        .filter((piece) => {
          const { left, right } = piece.getBoundingClientRect()
          return left < -1 || right > 321 || (piece.matches('button') && piece.scrollWidth > piece.clientWidth + 1)
        })
        .map(({ textContent }) => textContent),
    )
  for (const [tag, messages] of Object.entries(locales)) {
    await desktop.goto(`${site.url}/?relay=${relay.url}&locale=${tag}`)
    await press(desktop, messages.phone)
    await phone.goto(await linkOn(desktop))
    await phone.getByText(messages.ready).waitFor()
    await desktop.getByText(messages.phoneSigning).waitFor()
    expect([tag, await outOfView(desktop), await outOfView(phone)]).toEqual([tag, [], []])
  }
})
