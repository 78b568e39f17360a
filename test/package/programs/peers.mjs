// Uses each entry that has a peer, in the build that is named, and prints what came of it.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { JSDOM } from 'jsdom'

const [build, fontFile] = process.argv.slice(2)
const require = createRequire(import.meta.url)
const load = async (name) => (build === 'require' ? require(name) : import(name))

const { createTypedSignature, decode, toDataURL } = await load('paraph/core')
const { sampleSignature, sign } = await load('paraph/testing')
const value = sampleSignature()

// socket.io-client chooses its transports as it loads, so it must come before the window.
require('socket.io-client')
const { window } = new JSDOM('', { url: 'http://127.0.0.1' })
Object.assign(globalThis, { window, document: window.document, MutationObserver: window.MutationObserver })
globalThis.navigator ??= window.navigator
const { createElement } = require('react')
const { flushSync } = require('react-dom')
const { createRoot } = require('react-dom/client')
const { renderToString } = require('react-dom/server')

function render(element) {
  const container = document.body.appendChild(document.createElement('div'))
  flushSync(() => createRoot(container).render(element))
  return container
}

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10))
}

const uses = {
  async zod() {
    const { signatureSchema } = await load('paraph/zod')
    const z = await load('zod')
    const messages = { required: 'required', badValue: 'badValue' }
    const schema = z.object({ mark: signatureSchema({ messages }), witness: signatureSchema({ optional: true }) })
    const refusals = [undefined, null, '', 7, 'junk'].map((mark) => schema.safeParse({ mark }).error.issues[0].message)
    return { parsed: schema.parse({ mark: value }), refusals }
  },

  async store() {
    const { createSignatureStore } = await load('paraph/store')
    const useDraft = createSignatureStore({ name: 'draft' })
    const Name = () => useDraft((state) => state.signerName)
    const container = render(createElement(Name))
    flushSync(() => useDraft.getState().setSignerName('Zoë'))
    return { shown: container.textContent, hydratedFrom: renderToString(createElement(Name)) }
  },

  async server() {
    const { toImage } = await load('paraph/server')
    const damaged = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><g></svg>`
    const drawings = [
      [value, 'image/png'],
      [createTypedSignature('Zoë'), 'image/jpeg'],
      [toDataURL(value, { type: 'image/svg+xml' }), 'image/webp'],
    ]
    const types = []
    for (const [input, type] of drawings) {
      const file = await toImage(input, { type, fontFile })
      types.push(decode(`data:;base64,${Buffer.from(file).toString('base64')}`).type)
    }
    return { types, damaged: await toImage(damaged).catch(({ code }) => code) }
  },

  async relay() {
    const { attachRelay } = await load('paraph/live/server')
    return Object.keys(attachRelay(require('socket.io')()))
  },

  async live() {
    const { RemoteSignaturePad, useLiveSignature } = await load('paraph/live')
    const server = createServer().listen(0, '127.0.0.1')
    await once(server, 'listening')
    const url = `http://127.0.0.1:${server.address().port}`
    let desktop
    function Desktop() {
      desktop = useLiveSignature({ url })
      return null
    }
    render(createElement(Desktop))
    const { attachRelay } = await load('paraph/live/server')
    attachRelay(require('socket.io')(server))

    await until(() => desktop.token)
    const phone = render(createElement(RemoteSignaturePad, { url, token: desktop.token }))
    await sign(phone)
    const buttons = [...phone.querySelectorAll('button')]
    buttons.find((button) => button.textContent === 'Done').click()
    await until(() => desktop.value)
    return desktop.value
  },
}

// The open connections would keep a stuck run going for ever.
setTimeout(() => process.exit(1), 60_000)
const results = {}
for (const [name, run] of Object.entries(uses)) {
  results[name] = await run().catch((error) => `${error.name}: ${error.message}`)
}
process.stdout.write(JSON.stringify(results), () => process.exit())
