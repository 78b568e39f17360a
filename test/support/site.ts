import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import type { BrowserContextOptions, Page } from 'playwright'
import { expect, onTestFinished } from 'vitest'
import { browser } from './browser.js'
import { listenLocally } from './serve.js'
import { bundleForBrowser } from './bundle.js'

interface Visit extends BrowserContextOptions {
  props?: object
  /** A style sheet that comes before the pad's own, as an app's does. */
  css?: string
  /** What a server rendered, for the script to hydrate. */
  html?: string
  headers?: Record<string, string>
  nonce?: string
  /** Holds the script back until `hydrate` is called. */
  paused?: boolean
  /** Prepares the tab, before it goes to the page. */
  before?(page: Page): unknown
}

const quote = (value: string) => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`

function documentOf(scene: string, { props = {}, css = '', html = '', nonce = '' }: Visit) {
  return `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
    <link rel="icon" href="/icon"><style nonce="${nonce}">${css}</style>
    <div id="root" data-scene="${scene}" data-props=${quote(JSON.stringify(props))}>${html}</div>
    <script type="module" nonce="${nonce}" src="/page.js"></script>`
}

/**
 * Gives a function that opens one export of a file in test/pages, with a tab and a loopback server of its own.
 * A test fails if its page throws. With `splitting`, what the page imports later is in files of its own.
 */
export async function hostPages(file: string, { splitting = false } = {}) {
  const bundle = await bundleForBrowser(file, { splitting })

  return async function open(scene: string, visit: Visit = {}) {
    const { props, css = '', html, headers, nonce, paused, before, ...context } = visit
    const backend = { posts: [] as Record<string, string>[], status: 204 }
    let release = () => {}
    const released = paused && new Promise<void>((resolve) => (release = resolve))
    const server = createServer(async (request, response) => {
      const send = (type: string, body: string) =>
        response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8`, ...headers }).end(body)
      if (request.method === 'POST') {
        backend.posts.push(Object.fromEntries(new URLSearchParams(await text(request))))
        response.writeHead(backend.status).end()
      } else if (request.url === '/page.js') {
        await released
        send('javascript', bundle.script)
      } else if (bundle.chunks.has(request.url!)) send('javascript', bundle.chunks.get(request.url!)!)
      else if (request.url === '/') send('html', documentOf(scene, { props, css: bundle.css + css, html, nonce }))
      else send('html', 'Another page')
    })
    const page = await browser.newPage({ viewport: { width: 600, height: 700 }, hasTouch: true, ...context })
    const thrown: string[] = []
    page.on('pageerror', (error) => thrown.push(error.message))
    page.setDefaultTimeout(10_000)
    onTestFinished(async () => {
      await page.close()
      server.close().closeAllConnections()
      expect(thrown).toEqual([])
    })
    await before?.(page)
    await page.goto(await listenLocally(server), { waitUntil: paused ? 'commit' : 'load' })
    return { page, backend, hydrate: release }
  }
}
