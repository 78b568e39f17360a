import { createServer, type Server as HttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { attachRelay } from 'paraph/live/server'
import { Server } from 'socket.io'
import { expect, it, onTestFinished } from 'vitest'
import { browser } from '../support/browser.js'

async function listen(): Promise<[HttpServer, string]> {
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end('<p>A page'))
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  return [server, `http://127.0.0.1:${(server.address() as AddressInfo).port}`]
}

it("admits the clerk's cookie from the app's own pages alone, set up as in docs/guides/relay.md", async () => {
  const [[server, ORIGIN], [, otherOrigin]] = [await listen(), await listen()]
  const io = new Server(server, {
    allowRequest: ({ headers }, allow) =>
      allow(null, headers.origin === ORIGIN || headers['sec-fetch-site'] === 'same-origin'),
  })
  attachRelay(io, { authorize: ({ socket }) => socket.handshake.headers.cookie === 'clerk=1' })
  onTestFinished(() => io.close())
  const page = await browser.newPage()
  await page.context().addCookies([{ name: 'clerk', value: '1', url: ORIGIN }])

  async function joins(from: string, transport: string) {
    await page.goto(from)
    await page.addScriptTag({ url: `${ORIGIN}/socket.io/socket.io.js` })
    return page.evaluate(`new Promise((resolve) => {
      io('${ORIGIN}/paraph', { transports: ['${transport}'], reconnection: false })
        .on('connect_error', () => resolve(false))
        .emit('join', { protocol: 1, role: 'desktop' }, (answer) => resolve('signing' in answer))
    })`)
  }
  expect(await joins(ORIGIN, 'websocket')).toBe(true)
  expect(await joins(ORIGIN, 'polling')).toBe(true)
  expect(await joins(otherOrigin, 'websocket')).toBe(false)
})
