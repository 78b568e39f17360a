import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { listFields } from 'paraph/pdf'
import { verifyReceipt } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { chromium, type Page } from 'playwright'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { createApp } from '../../examples/lease/server/app.js'
import { axeFindings } from '../support/axe-findings.js'
import { chromiumOptions } from '../support/chromium.js'
import { line } from '../support/generated.js'
import { liveCanvas, write } from '../support/hand.js'
import { ask, print, textOf, validSignaturesIn } from '../support/pdfs.js'
import { listenLocally } from '../support/serve.js'

const browser = await chromium.launch(chromiumOptions())
afterAll(() => browser.close())
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true }

async function start() {
  const folder = mkdtempSync(join(tmpdir(), 'paraph-lease-'))
  const server = await createApp(folder)
  onTestFinished(() => {
    server.close().closeAllConnections()
    rmSync(folder, { recursive: true })
  })
  const url = await listenLocally(server)
  const links = [...(await (await fetch(url)).text()).matchAll(/href="(\/[\w-]+\/)"/g)].map(([, path]) => url + path)
  const pdf = async () => new Uint8Array(await (await fetch(`${links[0]}lease.pdf`)).arrayBuffer())
  return { folder, links, pdf }
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

/** Follows Next to each place, and adopts by typing or by drawing where it is asked. */
async function fill(link: string, name: string, way: 'Type' | 'Draw', options = {}) {
  const page = await browser.newPage(options)
  await page.goto(link)
  await page.getByLabel('Your full name').fill(name)
  await page.keyboard.press('Enter')
  for (const left of [3, 2, 1]) {
    await page.getByText(`${left} left to sign`).waitFor()
    await button(page, 'Next').press('Enter')
    await page.keyboard.press('Enter')
    if (left === 2) continue
    await button(page, way).press('Enter')
    if (way === 'Draw') await write(page, 'finger', [line(30, 40, 250, 120), line(40, 120, 200, 30)], liveCanvas(page))
    await button(page, 'OK').press('Enter')
  }
  await page.getByText('All signed').waitFor()
  return page
}

it('takes three signers, two of them at once, and keeps the agency’s signature valid', async () => {
  const { folder, links, pdf } = await start()
  const blank = await pdf()
  const tenants = [await fill(links[0], 'Łucja Tenant', 'Type'), await fill(links[1], 'Second Tenant', 'Draw', PHONE)]
  expect(await axeFindings(tenants[1])).toEqual([])
  await Promise.all(tenants.map((page) => button(page, 'Finish').dblclick()))
  for (const page of tenants) await page.getByText('You have signed').waitFor()
  await tenants[0].reload()
  await tenants[0].getByText('waiting for the landlord.').waitFor()

  const landlord = await fill(links[2], 'The Landlord', 'Type')
  await button(landlord, 'Finish').click()
  await landlord.getByText('Everyone has signed').waitFor()

  const signed = await pdf()
  expect([validSignaturesIn(signed), ask(signed, 'qpdf', '--check', 'FILE').status]).toEqual([1, 0])
  expect(textOf(signed)).toMatch(/Łucja Tenant.*Second Tenant.*The Landlord/s)
  const fields = (await listFields(signed)).filter(({ type }) => type === 'text')
  expect(fields.map(({ filled }) => filled)).toEqual(Array(15).fill(true))
  for (const { name, boxes } of fields) {
    const darkIn = async (file: Uint8Array) => (await print(file, boxes[0])).data.filter((level) => level < 128).length
    expect([name, await darkIn(blank), (await darkIn(signed)) > 50]).toEqual([name, 0, true])
  }
  for (const role of ['tenant1', 'tenant2', 'landlord']) {
    const read = (name: string) => readFileSync(join(folder, name))
    const { value, receipt } = JSON.parse(read(`${role}.json`).toString())
    const document = signed.subarray(0, read(`${role}.pdf`).length)
    expect(await verifyReceipt(receipt, { value, document }, read('secret'))).toBe(true)
  }
})

it('takes marks only for a signer’s own fields, all of them, and once', async () => {
  const { links, pdf } = await start()
  const blank = await pdf()
  const value = sampleSignature()
  const own = { name: 'A Tenant', 'tenant1.initials1': value, 'tenant1.initials2': value, 'tenant1.signature': value }
  async function post(changes = {}) {
    const response = await fetch(`${links[0]}marks`, {
      method: 'POST',
      body: new URLSearchParams({ ...own, ...changes }),
    })
    return response.ok || response.text()
  }
  expect(await post({ 'landlord.signature': value })).toMatch(/not yours/)
  expect(await post({ 'tenant1.initials2': '' })).toMatch(/initials2: Please add/)
  expect(await post({ 'tenant1.signature': 'junk' })).toMatch(/damaged/)
  expect(await post({ name: '山田' })).toMatch(/Latin/)
  expect(await pdf()).toEqual(blank)
  expect([await post(), await post()]).toEqual([true, 'You have signed this lease already.'])
})
