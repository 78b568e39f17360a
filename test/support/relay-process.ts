// A relay in a process of its own: node relay-process.ts <its URL> <Redis URL or ''> <kind>.
// Its parent drives it by messages.
import { createServer } from 'node:http'
import { attachRelay, type Relay } from 'paraph/live/server'
import { Server } from 'socket.io'
import { attachBareRelay } from '../../bench/bare-relay.js'
import { createRedisAdapter } from './redis-adapter.js'

const [url, redisUrl, kind] = process.argv.slice(2)
const tell = (message: object): void => void process.send!(message)
const server = createServer()
const io = new Server(server)
if (redisUrl) io.adapter(await createRedisAdapter(redisUrl))

let relay: Relay | undefined
if (kind === 'bare') attachBareRelay(io)
else if (kind === 'released') {
  const released = await import('../fixtures/v1/live-server.js')
  relay = released.attachRelay(io)
} else relay = attachRelay(io)

process.on('disconnect', () => process.exit())
process.on('message', ({ watch, put, cpu }: { watch?: string; put?: [string, string]; cpu?: true }) => {
  if (watch) relay?.watch(watch, { onInk: (ink) => tell({ ink }), onComplete: (value) => tell({ value }) })
  else if (put) relay?.put(...put)
  else if (cpu) tell(process.cpuUsage())
  else {
    globalThis.gc?.()
    tell(process.memoryUsage())
  }
})
server.listen(Number(new URL(url).port), '127.0.0.1', () => tell({}))
