import { createSignature, decode, encode } from 'paraph/core'
import { toPNG } from 'paraph/png'
import { loadCanvas } from '../packages/server/canvas.js'
import { draw } from '../packages/server/draw.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

const OPTIONS = { width: 600 }
const ROUNDS = 11

/** A PNG with and without a canvas, by the CPU time of all threads. The two take turns. */
export async function benchPng(): Promise<void> {
  const library = await loadCanvas()
  const values = someTraces(100).map((capture) => encode(createSignature(capture)))
  const ways = Object.entries<(value: string) => Promise<Uint8Array>>({
    '`toPNG`': (value) => toPNG(value, OPTIONS),
    '`@napi-rs/canvas`': async (value) => (await draw(library, decode(value), OPTIONS)).canvas.encode('png'),
  }).map(([name, make]) => ({ name, make, times: [] as number[], sizes: [] as number[] }))

  for (let round = 0; round < ROUNDS; round++) {
    for (const { make, times, sizes } of ways) {
      const start = process.cpuUsage()
      for (const value of values) sizes.push((await make(value)).length)
      const { user, system } = process.cpuUsage(start)
      times.push((user + system) / 1000 / values.length)
    }
  }
  printTable(
    'A PNG, 600 px wide',
    ways.map(({ name, times, sizes }) => ({ Way: name, ms: median(times), 'Median bytes': median(sizes) })),
  )
}
