import { build } from 'esbuild'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { listenLocally } from '../../support/serve.js'
import type { Save } from './save.js'

/** Says whether a save works. `isAwaited` is false once its caller has been killed or reloaded. */
export type Store = (save: Save, isAwaited: () => boolean) => Promise<boolean>

const HTML = '<!doctype html><body style="margin:0"><div id="root"></div><script src="/page.js"></script>'

/** The app's own server, until the test ends: it serves the page, and hands each save to the store for its key. */
export async function startApp() {
  const { outputFiles } = await build({
    entryPoints: ['test/system/live-faults/page.tsx'],
    bundle: true,
    write: false,
    minify: true,
    tsconfig: 'tsconfig.json',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  const stores = new Map<string, Store>()
  const strays: Save[] = []

  const server = createServer(async (request, response) => {
    if (request.url === '/page.js')
      return response.setHeader('content-type', 'text/javascript').end(outputFiles[0].contents)
    if (request.url !== '/save') return response.setHeader('content-type', 'text/html; charset=utf-8').end(HTML)
    // A caller can die in mid-request.
    const save = (await json(request).catch(() => null)) as Save | null
    if (!save) return
    const store = stores.get(save.key)
    if (!store) strays.push(save)
    const saved = await store?.(save, () => !request.socket.destroyed)
    response.writeHead(saved ? 204 : 503).end()
  })
  onTestFinished(() => server.close().closeAllConnections())
  return { url: await listenLocally(server), stores, strays }
}
