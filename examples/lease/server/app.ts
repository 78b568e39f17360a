import { build } from 'esbuild'
import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import { basename, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { SignatureError } from 'paraph/core'
import { ROLES, type Role } from '../lease.js'
import { openSignings, Refusal } from './signings.js'

type Answer = [type: string, body: string | Uint8Array, status?: number]

const MAX_BODY_BYTES = 100_000
const source = (name: string): string => join(import.meta.dirname, '..', name)

async function formOf(request: IncomingMessage): Promise<URLSearchParams> {
  if (!(Number(request.headers['content-length']) <= MAX_BODY_BYTES)) throw new Refusal('That is too much to send.')
  return new URLSearchParams(await text(request))
}

async function buildPage(): Promise<Map<string, Answer>> {
  const { outputFiles } = await build({
    entryPoints: { main: source('main.tsx'), worker: 'pdfjs-dist/legacy/build/pdf.worker.mjs' },
    outdir: '/',
    format: 'esm',
    loader: { '.woff2': 'dataurl', '.woff': 'empty' },
    bundle: true,
    minify: true,
    write: false,
  })
  const typeOf = (path: string): string => (path.endsWith('.css') ? 'text/css' : 'text/javascript')
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), [typeOf(path), contents]]))
}

/** The example's server, not yet listening. */
export async function createApp(folder: string): Promise<Server> {
  const [signings, files, html] = await Promise.all([
    openSignings(folder),
    buildPage(),
    readFile(source('index.html'), 'utf8'),
  ])
  const roleByToken = new Map<string, Role>(Object.keys(ROLES).map((role) => [randomUUID(), role as Role]))
  // A real app sends each person their link, and lists them nowhere.
  const links = [...roleByToken].map(([token, role]) => `<a class="button" href="/${token}/">${ROLES[role]}</a>`)
  const start = `<div class="card"><h1>A lease for three</h1><p>Each signer has a link of their own.</p>${links.join('')}</div>`

  async function answer(request: IncomingMessage): Promise<Answer> {
    const [, token, action] = request.url!.split(/[/?]/)
    const role = roleByToken.get(token)
    if (!token) return ['text/html', html.replace(/<script.*<\/script>/, start)]
    if (!role) return files.get(token) ?? ['text/plain', 'This link does not lead to a lease.', 404]
    if (action === 'lease.pdf') return ['application/pdf', signings.pdf()]
    if (!action) return ['text/html', html]
    if (request.method === 'POST' && action === 'name')
      await signings.checkName((await formOf(request)).get('name') ?? '')
    if (request.method === 'POST' && action === 'marks') await signings.sign(role, await formOf(request))
    return ['application/json', JSON.stringify(await signings.turnOf(role))]
  }

  return createServer(async (request, response) => {
    const [type, body, status = 200] = await answer(request).catch((error: unknown): Answer => {
      if (error instanceof Refusal || error instanceof SignatureError) return ['text/plain', error.message, 400]
      console.error(error)
      return ['text/plain', 'The server failed. Please try again.', 500]
    })
    const headers = {
      'cache-control': 'no-store',
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
    }
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body)
  })
}
