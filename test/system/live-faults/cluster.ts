import { build } from 'esbuild'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import { freeAddress } from '../../support/free-address.js'
import { startRedis } from '../../support/redis.js'
import { createQueue } from './queue.js'

/** As one file, a relay restarts in a fraction of the time. */
async function bundleRelay(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'paraph-relay-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const outfile = join(folder, 'relay.mjs')
  await build({
    entryPoints: ['test/system/live-faults/relay-process.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    tsconfig: 'tsconfig.json',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url)" },
  })
  return outfile
}

async function startRelayProcess(script: string, settings: string[], deaths: string[]) {
  const url = await freeAddress()
  const inTurn = createQueue()
  let isOver = false

  function launch() {
    const child = fork(script, [url, ...settings], { execArgv: [] })
    const exited = once(child, 'exit').then(([code, signal]) => {
      if (signal !== 'SIGKILL' || !child.killed) deaths.push(`A relay exited with ${signal ?? code}.`)
    })
    return { child, exited, started: Promise.race([once(child, 'message'), exited]) }
  }

  let running = launch()
  onTestFinished(() => {
    isOver = true
    running.child.kill('SIGKILL')
  })
  await running.started

  return {
    url,
    kill: (downMs: number) =>
      inTurn(async () => {
        running.child.kill('SIGKILL')
        await running.exited
        await setTimeout(downMs)
        if (!isOver) running = launch()
        await running.started
      }),
    pause: (ms: number) =>
      inTurn(async () => {
        running.child.kill('SIGSTOP')
        await setTimeout(ms)
        running.child.kill('SIGCONT')
      }),
  }
}

/** Two relay processes on one Redis, until the test ends. `deaths` lists each exit that the test did not cause. */
export async function startCluster(origin: string) {
  const redis = await startRedis()
  const deaths: string[] = []
  const script = await bundleRelay()
  const startRelay = () => startRelayProcess(script, [redis.url, origin], deaths)
  const relays = [await startRelay(), await startRelay()]
  const inTurn = createQueue()
  return { relays, deaths, restartRedis: (downMs: number) => inTurn(() => redis.restart(() => setTimeout(downMs))) }
}
