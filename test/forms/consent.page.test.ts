import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createTypedSignature, encode, measure } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { PDFDocument, PDFName, PDFStream } from '@cantoo/pdf-lib'
import type { Page } from 'playwright'
import { afterAll, expect, it } from 'vitest'
import { createApp } from '../../examples/consent/server/app.js'
import { axeFindings } from '../support/axe-findings.js'
import { browser } from '../support/browser.js'
import { generateCapture } from '../support/generated.js'
import { writeWithPen } from '../support/page-input.js'
import { listenLocally } from '../support/serve.js'

const folder = mkdtempSync(join(tmpdir(), 'paraph-consent-'))
const server = await createApp(folder)
const url = await listenLocally(server)
afterAll(() => {
  server.close().closeAllConnections()
  rmSync(folder, { recursive: true })
})

const strokes = generateCapture(8).strokes.map((samples) => samples.map((at) => ({ ...at, y: at.y * 0.7 })))
const valueOn = (page: Page) => page.locator('input[name=signature]').inputValue()
const hasInk = (page: Page) =>
  page.evaluate('document.querySelector("canvas").getContext("2d").getImageData(0, 0, 560, 200).data.some(Boolean)')
const post = (body: unknown) =>
  fetch(`${url}/consents`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })

/** Stores a consent, and gives its path and a way to fetch it as its owner. */
async function store(signerName: string, signature = sampleSignature()) {
  const response = await post({ signerName, signature })
  expect(await response.text()).toBe('Stored.')
  const path = response.headers.get('location')!
  const cookie = response.headers.get('set-cookie')!.split(';')[0]
  const file = join(folder, `${path.split('/').pop()}.json`)
  return { path, cookie, file, get: (ending = '') => fetch(url + path + ending, { headers: { cookie } }) }
}

it('signs, finds the draft after a reload and in another tab, submits, and leaves nothing behind', async () => {
  const context = await browser.newContext()
  const complaints: string[] = []
  context.on(
    'console',
    (message) =>
      /error|warning/.test(message.type()) &&
      !/willReadFrequently/.test(message.text()) &&
      complaints.push(message.text()),
  )
  const [page, otherTab] = [await context.newPage(), await context.newPage()]
  for (const tab of [otherTab, page]) await tab.goto(url)
  await page.getByLabel('Full name').fill('<b>Signer</b>')
  await writeWithPen(page, strokes)
  const value = await valueOn(page)
  expect(measure(value).strokes).toBe(strokes.length)

  await page.reload()
  for (const tab of [page, otherTab]) {
    await expect
      .poll(async () => [await valueOn(tab), await tab.getByLabel('Full name').inputValue(), await hasInk(tab)])
      .toEqual([value, '<b>Signer</b>', true])
  }
  expect(await axeFindings(page)).toEqual([])

  await page.getByText('I agree', { exact: true }).click()
  const shownIn = async (tab) => [await valueOn(tab), await tab.getByLabel('Full name').inputValue(), await hasInk(tab)]
  await page.getByText('Thank you').waitFor()
  await expect.poll(() => shownIn(otherTab)).toEqual(['', '', false])
  expect(await page.evaluate('localStorage.length')).toBe(0)

  await page.getByText('See what was stored').click()
  expect(await page.locator('h1').textContent()).toBe('Signed by <b>Signer</b>')
  expect(await page.getByRole('img', { name: 'Signature' }).locator('path').count()).toBe(strokes.length)
  expect(await page.getByText('The receipt matches.').count()).toBe(1)
  expect(await axeFindings(page)).toEqual([])
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download the signed PDF').click(),
  ])
  expect((await PDFDocument.load(readFileSync(await download.path()))).getPageCount()).toBe(1)
  expect(complaints).toEqual([])

  const record = page.url()
  await page.getByText('Next person').click()
  await expect.poll(() => shownIn(page)).toEqual(['', '', false])
  expect((await page.goto(record))!.status()).toBe(404)
})

it('shows that it is sending, and stores one consent through a lost answer, a reload and a double click', async () => {
  const page = await browser.newPage()
  const before = readdirSync(folder).length
  await page.goto(url)
  await page.getByLabel('Full name').fill('Signer')
  await writeWithPen(page, strokes)
  async function loseAnswer(route) {
    await fetch(route.request().url(), {
      method: 'POST',
      headers: route.request().headers(),
      body: route.request().postData(),
    })
    await page.getByRole('button', { name: 'Sending…', disabled: true }).waitFor()
    await route.abort()
  }
  await page.route('**/consents', loseAnswer, { times: 1 })
  await page.getByText('I agree', { exact: true }).click()
  await page.getByText('The server did not answer').waitFor()
  await page.reload()
  await expect.poll(() => hasInk(page)).toBe(true)
  await page.getByText('I agree', { exact: true }).dblclick()
  await page.getByText('Thank you').waitFor()
  expect([readdirSync(folder).length - before, await page.getByRole('alert').count()]).toEqual([1, 0])
  await page.getByText('Next person').click()
  await page.getByLabel('Full name').waitFor()
  expect([await page.context().cookies(), await page.evaluate('localStorage.length')]).toEqual([[], 0])
})

it('keeps the ink and the draft when the server fails', async () => {
  const page = await browser.newPage()
  await page.route('**/consents', (route) => route.fulfill({ status: 500, body: 'The server failed.' }))
  await page.goto(url)
  await page.getByLabel('Full name').fill('Signer')
  await writeWithPen(page, strokes)
  await page.getByText('I agree', { exact: true }).click()
  await page.getByText('The server failed.').waitFor()
  expect(await page.evaluate('localStorage.consent')).toContain(await valueOn(page))
  expect(await hasInk(page)).toBe(true)
})

it.each([
  [{ signerName: 'Signer', signature: '' }, 400, /add your signature/],
  [{ signerName: 'Signer', signature: sampleSignature().slice(0, 90) }, 400, /damaged/],
  [{ signerName: ' ', signature: encode(createTypedSignature('Ink')) }, 400, /your name/],
  [{ signerName: 'Signer', signature: sampleSignature({ penColor: 'white' }) }, 400, /sign in full/],
  [{ signerName: 'Signer', signature: encode(createTypedSignature('\u{30000}')) }, 400, /No font/],
  [{ signerName: 'n'.repeat(300), signature: sampleSignature() }, 400, /shorten your name/],
  ['{', 400, /not JSON/],
  ['x'.repeat(40_000), 413, /32000 bytes/],
])('refuses a bad submission (%#)', async (body, status, message) => {
  const response = await post(body)
  expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(message)])
})

it('notices a record that was edited', async () => {
  const { file, get } = await store('Signer')
  writeFileSync(file, readFileSync(file, 'utf8').replace('may withdraw', 'may not withdraw'))
  expect(await (await get()).text()).toSatisfy((html) => html.includes('does not match') && !html.includes('Signed by'))
  expect((await get('.pdf')).status).toBe(409)
})

it('shows a record to its owner alone, and lets nothing cache it', async () => {
  const [mine, theirs] = [await store('Signer'), await store('Another signer')]
  for (const ending of ['', '.pdf']) {
    const response = await mine.get(ending)
    expect([response.status, response.headers.get('cache-control')]).toEqual([200, 'no-store'])
    for (const cookie of ['', theirs.cookie])
      expect((await fetch(url + mine.path + ending, { headers: { cookie } })).status).toBe(404)
  }
  if (process.platform !== 'win32') expect(statSync(mine.file).mode & 0o777).toBe(0o600)
})

it.each([
  ['Polish', 'Twoje Imię', false, 0],
  ['Chinese', '你的名字', true, 2],
  ['Hindi', 'आपका नाम', true, 2],
  ['letters that no font has', '\u{30000}', false, 0],
])('makes the PDF for a name in %s', async (_, name, isTyped, pictures) => {
  const { get } = await store(name, isTyped ? encode(createTypedSignature(name)) : undefined)
  const pdf = await PDFDocument.load(await (await get('.pdf')).arrayBuffer())
  expect(pdf.getAuthor()).toBe(name)
  const drawn = pdf.context
    .enumerateIndirectObjects()
    .filter(([, object]) => object instanceof PDFStream && object.dict.has(PDFName.of('SMask')))
  expect(drawn).toHaveLength(pictures)
})

it('is signed on a phone: the ink shows live, survives a lost network and a reload, and Done fills the field', async () => {
  const desktop = await browser.newPage()
  await desktop.goto(url)
  await desktop.getByRole('button', { name: 'Phone' }).click()
  const link = (await desktop.locator('.paraph-phone a').getAttribute('href'))!
  expect(link).toMatch(/\/sign#[\w-]{24}\.\w+$/)

  const phone = await browser.newPage({ viewport: { width: 600, height: 700 }, deviceScaleFactor: 3 })
  let connections: { close(): unknown }[] = []
  await phone.routeWebSocket(/socket\.io/, (route) => void (connections = [route, route.connectToServer()]))
  await phone.goto(link)
  await phone.getByText('Sign, then press Done.').waitFor()
  const { x, y } = (await phone.locator('canvas').boundingBox())!
  await phone.mouse.move(x + 30, y + 180)
  await phone.mouse.down()
  await phone.mouse.move(x + 230, y + 180, { steps: 10 })
  await desktop.locator('.paraph-live-ink path').waitFor()
  for (const end of connections) await end.close()
  await phone.mouse.move(x + 430, y + 180, { steps: 10 })
  await phone.mouse.up()
  await writeWithPen(phone, strokes)
  await desktop.reload()
  await expect.poll(() => desktop.locator('.paraph-live-ink path').count()).toBe(strokes.length + 1)
  for (const page of [desktop, phone]) expect(await axeFindings(page)).toEqual([])

  await phone.getByRole('button', { name: 'Done' }).click()
  await phone.getByText('Signature delivered').waitFor()
  const value = await phone.locator('input').first().inputValue()
  expect([await valueOn(desktop), measure(value).strokes, await hasInk(desktop)]).toEqual([
    value,
    strokes.length + 1,
    true,
  ])
  await phone.reload()
  await phone.getByText('Signature delivered').waitFor()
})
