import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'

/** Starts relay-process.ts, and resolves once it listens. */
export async function forkRelay(url: string, redisUrl = ''): Promise<ChildProcess> {
  const child = fork('test/support/relay-process.ts', [url, redisUrl], { execArgv: ['--import', 'tsx', '--expose-gc'] })
  await once(child, 'message')
  return child
}
