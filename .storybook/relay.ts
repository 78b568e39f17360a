import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Server } from 'socket.io'
import type { Plugin } from 'vite'

/** Runs a relay on loopback beside the development server, which tells its address at /relay-url. */
export function relay(): Plugin {
  return {
    name: 'paraph-relay',
    configureServer(vite) {
      let started: Promise<string> | undefined
      async function start(): Promise<string> {
        const { attachRelay } = (await vite.ssrLoadModule('paraph/live/server')) as typeof import('paraph/live/server')
        const server = createServer().unref()
        attachRelay(new Server(server))
        await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
        return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
      }
      vite.middlewares.use(
        '/relay-url',
        (_, response, next) => void (started ??= start()).then((url) => response.end(url), next),
      )
    },
  }
}
