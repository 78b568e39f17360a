import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { toImage } from 'paraph/server'

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width">
  <body style="font-family:sans-serif"><div id="root"></div><script src="/bundle.js"></script>`

const receipts = new Map()

const server = createServer(async (request, response) => {
  const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body)
  if (request.method === 'POST') {
    const signature = new URLSearchParams(await text(request)).get('signature')
    const location = `/receipts/${receipts.size + 1}`
    receipts.set(location, await toImage(signature, { contentFit: false, width: 1074, backgroundColor: 'white' }))
    response.writeHead(201, { location }).end()
  } else if (receipts.has(request.url)) send('image/png', receipts.get(request.url))
  else if (request.url === '/bundle.js') send('text/javascript', readFileSync('bundle.js'))
  else send('text/html; charset=utf-8', PAGE)
})

server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))
