import { execFileSync } from 'node:child_process'
import { checkSignature, decode, toSVG } from 'paraph/core'
import { toImage, type ImageOptions } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { dearValues, refusedValues } from './dearest-values.js'
import { median } from './statistics.js'
import { printTable } from './table.js'

/** The median CPU time of all threads, in ms. */
async function cost(job: () => unknown, runs: number): Promise<number> {
  const times = []
  for (let run = 0; run < runs; run++) {
    const start = process.cpuUsage()
    await job()
    const { user, system } = process.cpuUsage(start)
    times.push((user + system) / 1000)
  }
  return median(times)
}

const BOX: ImageOptions = { width: 600, height: 240 }

const JOBS: Record<string, (value: string) => unknown> = {
  'Check and PNG': (value) => checkSignature(value, { minInk: 0 }).ok && toImage(value, BOX),
  'Check and SVG': (value) => checkSignature(value, { minInk: 0 }).ok && toSVG(value),
}

async function benchAccepted(): Promise<void> {
  const sample = sampleSignature()
  const rows = []
  for (const count of [400, 4000]) {
    const values = dearValues(count, [0.5, 2, 8, 30, 120])
    for (const [name, job] of Object.entries(JOBS)) {
      const usual = await cost(() => job(sample), 200)
      const costs = []
      for (const found of values) costs.push({ ...found, ms: await cost(() => job(found.value), 3) })
      const [dearest] = costs.sort((a, b) => b.ms - a.ms)
      rows.push({
        Points: count,
        Job: name,
        Dearest: dearest.name,
        Characters: dearest.value.length,
        ms: dearest.ms,
        'The sample, ms': usual,
        Times: dearest.ms / usual,
      })
    }
  }
  printTable('The dearest accepted values', rows)
}

function benchLimit(): void {
  const rows = dearValues(100_000, [0.5]).map(({ name, value }) => {
    const flags = ['--max-old-space-size=512', '--import', 'tsx', 'bench/draw-once.ts']
    const output = execFileSync(process.execPath, flags, { input: value, timeout: 120_000, encoding: 'utf8' })
    const [seconds, peak, svg] = JSON.parse(output) as number[]
    return { Value: name, Characters: value.length, s: seconds, 'Peak resident, MB': peak, 'SVG, MB': svg }
  })
  printTable('100,000 points: check, SVG and PNG under a 512 MB heap', rows)
}

async function benchRefused(): Promise<void> {
  const rows = []
  for (const { name, value } of refusedValues()) {
    const check = checkSignature(value)
    rows.push({
      Value: name,
      Reason: check.ok ? 'accepted' : check.reason,
      'decode, ms': await cost(() => decode(value), 9),
      'checkSignature, ms': await cost(() => checkSignature(value), 9),
    })
  }
  printTable('Refusals', rows)
}

/** What the worst values that could be found cost a server. */
export async function benchDearest(): Promise<void> {
  await benchAccepted()
  await benchRefused()
  benchLimit()
}
