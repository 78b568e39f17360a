import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { bundleSingleScript } from '../../scripts/single-script.js'
import { listenLocally } from './serve.js'

const STRICT_POLICY = "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'"

/** Runs first, and keeps what a page would hear. */
const RECORDER = `
  window.heard = []
  window.problems = []
  for (const type of ['input', 'change']) document.addEventListener(type, () => heard.push(type), true)
  addEventListener('error', (event) => problems.push(event.message))
  addEventListener('securitypolicyviolation', (event) => event.blockedURI.endsWith('.ico') || problems.push(event.violatedDirective))
  Object.defineProperty(window, 'pad', { get: () => document.querySelector('paraph-pad') })
  window.part = (name) => pad.shadowRoot.querySelector('[part~=' + name + ']')
  window.posted = () => new FormData(document.forms[0]).get('signature')`

/** Serves plain HTML pages that load the single script, under a strict Content Security Policy. */
export async function serveElement() {
  const files = new Map([
    ['/recorder.js', RECORDER],
    ['/paraph-pad.js', await bundleSingleScript()],
  ])
  const posts: string[] = []
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      posts.push(await text(request))
      return response.writeHead(204).end()
    }
    const type = request.url!.endsWith('.js') ? 'javascript' : 'html'
    response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8`, 'content-security-policy': STRICT_POLICY })
    response.end(files.get(request.url!))
  })
  const url = await listenLocally(server)

  /** The address of a new page. `early` runs before the element is defined. The script is loaded twice. */
  function page(body: string, early = ''): string {
    const path = `/${files.size}`
    const scripts = [`${path}.js`, '/paraph-pad.js', '/paraph-pad.js'].map((src) => `<script src="${src}"></script>`)
    files.set(`${path}.js`, early)
    files.set(path, `<!doctype html><script src="/recorder.js"></script>${body}${scripts.join('')}`)
    return url + path
  }
  return { page, posts, close: () => server.close().closeAllConnections() }
}
