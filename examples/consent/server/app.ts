import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import { join } from 'node:path'
import { decode, SignatureError } from 'paraph/core'
import { attachRelay } from 'paraph/live/server'
import { inspectSignature } from 'paraph/server'
import { Server as SocketServer } from 'socket.io'
import { consentSchema } from '../consent.js'
import { fontFileFor } from './fonts.js'
import { NO_OWNER_COOKIE, ownerCookie, ownerOf, senderOf } from './owner.js'
import { signedPdf } from './pdf.js'
import { recordPage } from './record-page.js'
import { openRecords, type Records } from './records.js'

const MAX_BODY_BYTES = 32_000

type Answer = [status: number, body: string | Uint8Array, headers?: Record<string, string>]
const as = (type: string): Record<string, string> => ({ 'content-type': `${type}; charset=utf-8` })

/** The body, or nothing as soon as it is past the limit. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', (chunk: Buffer) =>
      (size += chunk.length) > MAX_BODY_BYTES ? resolve(undefined) : chunks.push(chunk),
    )
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject)
  })
}

async function receive(request: IncomingMessage, records: Records): Promise<Answer> {
  // Another site's form cannot send this type.
  if (!request.headers['content-type']?.startsWith('application/json')) return [415, 'Send application/json.']
  const body = await readBody(request)
  if (body === undefined) return [413, `The body is over ${MAX_BODY_BYTES} bytes.`, { connection: 'close' }]
  let data: unknown
  try {
    data = JSON.parse(body.trim())
  } catch {
    return [400, 'The body is not JSON.']
  }
  const consent = consentSchema.safeParse(data)
  if (!consent.success) return [400, consent.error.issues.map(({ message }) => message).join(' ')]
  // The schema cannot know whether this machine can draw the signature, which the PDF will need.
  const signature = decode(consent.data.signature)
  const fontFile = signature.kind === 'typed' ? fontFileFor(signature.text) : undefined
  const inspection = await inspectSignature(consent.data.signature, { fontFile })
  if (!inspection.ok) return [400, inspection.message]
  const owner = senderOf(request)
  const id = await records.add(consent.data, owner)
  return [201, 'Stored.', { location: `/consents/${id}`, 'set-cookie': ownerCookie(owner) }]
}

async function showRecord(path: string, owner: string, records: Records): Promise<Answer> {
  const [, id, isPdf] = /^\/consents\/([\da-f]{20})(\.pdf)?$/.exec(path) ?? []
  const record = id && (await records.find(id, owner))
  if (!record) return [404, 'There is nothing here.']
  if (!isPdf) return [200, recordPage(record), as('text/html')]
  if (!record.intact) return [409, 'This record does not match its receipt.']
  return [
    200,
    await signedPdf(record),
    { 'content-type': 'application/pdf', 'content-disposition': `attachment; filename="consent-${id}.pdf"` },
  ]
}

/** The example's server, not yet listening. It keeps its records in `folder`. */
export async function createApp(folder: string): Promise<Server> {
  const records = openRecords(folder)
  const source = (name: string): string => join(import.meta.dirname, '..', name)
  const { outputFiles } = await build({ entryPoints: [source('main.tsx')], bundle: true, write: false, format: 'esm' })
  const files = new Map<string, Answer>([
    // Whoever opens the form may be the next person.
    ['/', [200, readFileSync(source('index.html')), { ...as('text/html'), 'set-cookie': NO_OWNER_COOKIE }]],
    ['/sign', [200, readFileSync(source('index.html')), as('text/html')]],
    ['/style.css', [200, readFileSync(source('style.css')), as('text/css')]],
    ['/main.js', [200, outputFiles[0].contents, as('text/javascript')]],
  ])

  const server = createServer(async (request, response) => {
    const [path] = request.url!.split('?')
    const answer =
      request.method === 'POST' && path === '/consents'
        ? receive(request, records)
        : (files.get(path) ?? showRecord(path, ownerOf(request), records))
    const [status, body, headers] = await Promise.resolve(answer).catch((error: unknown): Answer => {
      console.error(error)
      return [500, error instanceof SignatureError ? error.message : 'The server failed.']
    })
    response
      .writeHead(status, {
        ...as('text/plain'),
        'x-content-type-options': 'nosniff',
        'cache-control': 'no-store',
        ...headers,
      })
      .end(body)
  })
  attachRelay(new SocketServer(server, { serveClient: false }), { maxValueSize: 20_000 })
  return server
}
