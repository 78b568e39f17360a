// One relay of a cluster, set up as in docs/guides/relay.md: node relay-process.ts <its URL> <Redis URL> <the app's origin>
import { createServer } from 'node:http'
import { attachRelay } from 'paraph/live/server'
import { Server } from 'socket.io'
import { createRedisAdapter } from '../../support/redis-adapter.js'
import { save } from './save.js'

const [url, redisUrl, origin] = process.argv.slice(2)
process.on('disconnect', () => process.exit())

/** Outages and failed saves are what the test makes. */
const ignore = () => {}

const server = createServer()
const io = new Server(server, {
  cors: { origin },
  allowRequest: ({ headers }, allow) => allow(null, headers.origin === origin),
})
io.adapter(await createRedisAdapter(redisUrl))
attachRelay(io, {
  onComplete: ({ id, value, attempt }) => save(origin, { owner: 'relay', key: id, value, attempt }),
  onError: ignore,
})
server.listen(Number(new URL(url).port), '127.0.0.1', () => process.send!('listening'))
