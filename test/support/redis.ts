import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { freeAddress } from './free-address.js'

/** A Redis on loopback that stores nothing, until the test ends. */
export async function startRedis() {
  const url = (await freeAddress()).replace('http', 'redis')
  async function start() {
    const flags = ['--bind', '127.0.0.1', '--port', new URL(url).port, '--save', '', '--appendonly', 'no']
    const redis = spawn('redis-server', flags)
    // It rejects where Redis is not installed.
    await once(redis, 'spawn')
    await new Promise((resolve) => redis.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve(null)))
    return redis
  }
  let running = await start()
  onTestFinished(() => void running.kill())
  return {
    url,
    async restart(meanwhile: () => unknown) {
      running.kill('SIGKILL')
      await once(running, 'exit')
      await meanwhile()
      running = await start()
    },
  }
}
