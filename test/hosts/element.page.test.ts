import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { sampleSignature } from 'paraph/testing'
import { expect, it, onTestFinished } from 'vitest'
import { bundleSingleScript } from '../../scripts/single-script.js'
import { browser } from '../support/browser.js'
import { write } from '../support/hand.js'
import { FALLING, inkedPixels } from '../support/ink.js'
import { listenLocally } from '../support/serve.js'
import { hostPages } from '../support/site.js'

const open = await hostPages('element-hosts.tsx')
const SAMPLE = sampleSignature()
const PAD = 'document.querySelector("paraph-pad")'

it('is emptied like a text box when Turbo morphs the page after a post', async () => {
  const files = {
    '/turbo.js': readFileSync('node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js'),
    '/pad.js': await bundleSingleScript(),
    '/': `<!doctype html><meta name="turbo-refresh-method" content="morph">
      <script src="/turbo.js"></script><script src="/pad.js"></script>
      <form method="post"><input name="who"><paraph-pad name="signature"></paraph-pad><button>Send</button></form>`,
  }
  const posts: string[] = []
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      posts.push(new URLSearchParams(await text(request)).get('signature')!)
      return response.writeHead(303, { location: '/' }).end()
    }
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/javascript').end(files[request.url!])
  })
  onTestFinished(() => server.close().closeAllConnections())
  const page = await browser.newPage()
  await page.goto(await listenLocally(server))
  await page.evaluate(`${PAD}.isTheFirst = true`)
  await page.locator('[name=who]').fill('Ada')
  await write(page, 'mouse', [FALLING])
  await page.getByText('Send').click()
  await expect.poll(() => page.locator('[name=who]').inputValue()).toBe('')
  expect([await inkedPixels(page), await page.evaluate(`${PAD}.isTheFirst`)]).toEqual([0, true])
  await page.getByText('Send').click()
  await expect.poll(() => posts.map(Boolean)).toEqual([true, false])
})

it('takes its form by id from React 19', async () => {
  const { page } = await open('FormById')
  expect(await page.locator('paraph-pad').evaluate((pad: HTMLInputElement) => pad.form!.id)).toBe('lease')
})

it('follows what Vue and a script gave it before it was defined', async () => {
  const template = '<paraph-pad name="signature" :disabled="false" :required="false" :readonly="false" />'
  const { page } = await open('InVue', { props: { template } })
  await page.locator('paraph-pad').evaluate((pad, value) => void Object.assign(pad, { defaultValue: value }), SAMPLE)
  await page.evaluate('define()')
  const state = `[new FormData(document.forms[0]).get('signature'), ${PAD}.disabled, ${PAD}.required, ${PAD}.readOnly]`
  expect(await page.evaluate(state)).toEqual([SAMPLE, false, false, false])
  await write(page, 'mouse', [FALLING])
  expect(await page.evaluate(`${PAD}.canUndo`)).toBe(true)
})

it.each([
  ['methods="draw upload"', 'Unknown method "upload"'],
  ['submit-as="File"', 'submit-as must be'],
])('reports %s', async (attribute, message) => {
  const template = `<paraph-pad ${attribute} @error.prevent="$event.target.title += $event.message" />`
  const { page } = await open('InVue', { props: { template } })
  await page.locator('paraph-pad').waitFor({ state: 'attached' })
  await page.evaluate('define()')
  await expect.poll(() => page.locator('paraph-pad').getAttribute('title')).toContain(message)
})

it('is sent by jQuery as the manual says', async () => {
  const { page } = await open('InVue', { props: { template: `<paraph-pad name="signature" value="${SAMPLE}" />` } })
  await page.locator('paraph-pad').waitFor({ state: 'attached' })
  await page.evaluate('define()')
  const posted = page.waitForRequest('**/sign')
  await page.evaluate(`jQuery.post('/sign', new URLSearchParams(new FormData(document.forms[0])).toString())`)
  expect((await posted).postDataJSON()).toEqual({ signature: SAMPLE })
  expect(await page.evaluate('jQuery("form").serialize()')).toBe('')
})
