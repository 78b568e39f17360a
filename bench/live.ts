import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { forkRelay } from '../test/support/fork-relay.js'
import { freeAddress } from '../test/support/free-address.js'
import { benchRelayCpu } from './live-cpu.js'
import { benchPreviews } from './live-previews.js'
import { prepare } from './live-signing.js'
import { percentile } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

const SIGNINGS = 200

async function benchLatency(): Promise<void> {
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

export async function benchLive(): Promise<void> {
  await benchLatency()
  await benchRelayCpu()
  benchPreviews()
}
