import { build } from 'esbuild'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

/** Listens on a free loopback port and gives the address. */
export async function listenLocally(server: Server, port = 0): Promise<string> {
  await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve))
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Bundles a script and serves it as a page. What the page posts is kept in `posts`. */
export async function servePage(
  entry: string,
  html = '',
): Promise<{ url: string; posts: URLSearchParams[]; close(): void }> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  const posts: URLSearchParams[] = []
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      posts.push(new URLSearchParams(await text(request)))
      return response.writeHead(204).end()
    }
    if (request.url === '/page.js')
      return response.setHeader('content-type', 'text/javascript').end(outputFiles[0].text)
    response.setHeader('content-type', 'text/html; charset=utf-8')
    response.end(
      `<!doctype html><body style="margin:0"><div id="root">${html}</div><script type="module" src="/page.js"></script>`,
    )
  })
  return { url: await listenLocally(server), posts, close: () => server.close().closeAllConnections() }
}
