import { createSignature, encode, toSVG } from 'paraph/core'
import { toImage } from 'paraph/server'
import { signatureSchema } from 'paraph/zod'
import { printTable } from './table.js'
import { traces } from './traces.js'

const COUNT = 100_000

/** One at a time. The rate is by the CPU time of all threads, so it is one core's. */
export async function benchServer(): Promise<void> {
  const values = traces.map((capture) => encode(createSignature(capture)))
  const schema = signatureSchema()
  const jobs: Record<string, (value: string) => unknown> = {
    Validate: (value) => schema.parse(value),
    'To SVG': (value) => toSVG(value),
    'To PNG, 300 px wide': (value) => toImage(value, { width: 300 }),
  }
  const rows = []
  for (const [name, job] of Object.entries(jobs)) {
    const memory: Record<string, number> = {}
    const start = process.cpuUsage()
    for (let done = 1; done <= COUNT; done++) {
      await job(values[done % values.length])
      if (![COUNT / 10, COUNT / 2, COUNT].includes(done)) continue
      gc!()
      memory[`MB resident after ${done.toLocaleString('en')}`] = process.memoryUsage().rss / 1e6
    }
    const { user, system } = process.cpuUsage(start)
    rows.push({ Job: name, 'A second': (COUNT * 1e6) / (user + system), ...memory })
  }
  printTable('On a server, one core', rows)
}
