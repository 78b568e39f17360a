// A relay in a process of its own: node relay-process.ts <its URL> [<Redis URL>]. Its parent drives it by messages.
import { createAdapter } from '@socket.io/redis-adapter'
import { createServer } from 'node:http'
import { attachRelay } from 'paraph/live/server'
import { createClient } from 'redis'
import { Server } from 'socket.io'

const [url, redisUrl] = process.argv.slice(2)
const tell = (message: object): void => void process.send!(message)
const server = createServer()
const io = new Server(server)
// As in docs/live.md, but quiet about an outage.
const connectRedis = () =>
  createClient({ url: redisUrl, commandOptions: { timeout: 0 } })
    .on('error', () => {})
    .connect()
if (redisUrl) io.adapter(createAdapter(await connectRedis(), await connectRedis()))
const relay = attachRelay(io)

process.on('disconnect', () => process.exit())
process.on('message', ({ watch, put }: { watch?: string; put?: [string, string] }) => {
  if (watch) relay.watch(watch, { onInk: (ink) => tell({ ink }), onComplete: (value) => tell({ value }) })
  else if (put) relay.put(...put)
  else {
    globalThis.gc?.()
    tell(process.memoryUsage())
  }
})
server.listen(Number(new URL(url).port), '127.0.0.1', () => tell({}))
