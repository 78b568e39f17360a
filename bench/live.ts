import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createPad, type Capture } from 'paraph/core'
import { io } from 'socket.io-client'
import { readBatch } from '../packages/live/batch.js'
import { PROTOCOL, type JoinAnswer, type SignerSnapshot } from '../packages/live/protocol.js'
import { startSigner } from '../packages/live/signer.js'
import { forkRelay } from '../test/support/fork-relay.js'
import { freeAddress } from '../test/support/free-address.js'
import { percentile } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

const SIGNINGS = 200
const DEADLINE_MS = 60_000

/**
 * Opens a signing, and gives the function that writes it at 100 Hz and says whether the value arrived. The phone is the
 * real one. The desktop only speaks the protocol, since 200 previews in one process would be measured in place of the relay.
 */
async function prepare(url: string, { strokes }: Capture, latencies: number[]): Promise<() => Promise<boolean>> {
  const desktop = io(`${url}/paraph`, { transports: ['websocket'], forceNew: true })
  const { signing }: JoinAnswer = await desktop.emitWithAck('join', { protocol: PROTOCOL, role: 'desktop' })
  let received = ''
  desktop.on('samples', (batch: Uint8Array) => {
    // A sample's time is when it was written, in ms modulo 65,536.
    for (const { t } of readBatch(batch, { width: 1, height: 1 }).samples)
      latencies.push(((performance.now() - t! + 65_537) % 65_536) - 1)
  })
  desktop.on(
    'snapshot',
    ({ done, seat, value }: SignerSnapshot) =>
      done && desktop.emit('close', { reason: 'accepted', seat, value: (received = value) }),
  )

  const pad = createPad(null)
  let status = ''
  const signer = startSigner(pad, {
    url,
    token: signing!.token,
    describe: () => ({ width: 500, height: 200 }),
    changed: (next) => (status = next),
    refused: console.error,
  })
  async function reaches(wanted: string): Promise<boolean> {
    for (const start = Date.now(); status !== wanted && Date.now() - start < DEADLINE_MS;) await sleep(20)
    return status === wanted
  }
  await reaches('ready')

  return async () => {
    for (const samples of strokes) {
      for (const [index, { x, y }] of samples.entries()) {
        pad[index ? 'updateStroke' : 'beginStroke']({ x: x * 0.78, y: y * 0.78, t: performance.now() })
        await sleep(10)
      }
      pad.endStroke()
      await sleep(150)
    }
    signer.done()
    const delivered = await reaches('delivered')
    signer.stop()
    desktop.disconnect()
    return delivered && received === pad.value
  }
}

export async function benchLive(): Promise<void> {
  const url = await freeAddress()
  const relay = await forkRelay(url)
  async function memory(): Promise<NodeJS.MemoryUsage> {
    relay.send({})
    return (await once(relay, 'message'))[0] as NodeJS.MemoryUsage
  }
  // A server that has been up for a while has optimised its code, so one round goes unmeasured.
  await Promise.all(someTraces(SIGNINGS / 4).map(async (capture) => (await prepare(url, capture, []))()))
  const rows = []
  for (const count of [SIGNINGS / 4, SIGNINGS / 2, SIGNINGS]) {
    const idle = await memory()
    const latencies: number[] = []
    const writers = await Promise.all(someTraces(count).map((capture) => prepare(url, capture, latencies)))
    const joined = await memory()
    const results = await Promise.all(writers.map((write, index) => sleep(index).then(write)))
    await sleep(500)
    const after = await memory()
    rows.push({
      Signings: count,
      'Values lost': results.filter((arrived) => !arrived).length,
      'Median, ms': percentile(latencies, 0.5),
      '95th percentile, ms': percentile(latencies, 0.95),
      'Relay heap idle, MB': idle.heapUsed / 1e6,
      'All joined, MB': joined.heapUsed / 1e6,
      'Afterwards, MB': after.heapUsed / 1e6,
      'Resident afterwards, MB': after.rss / 1e6,
    })
  }
  relay.kill()
  printTable('Signings at once on loopback, from a sample to its arrival', rows)
}
