import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'

/** This relay, the first released one, or a Socket.IO server that only forwards. */
export type RelayKind = 'current' | 'released' | 'bare'

/** Starts relay-process.ts, and resolves once it listens. */
export async function forkRelay(url: string, redisUrl = '', kind: RelayKind = 'current'): Promise<ChildProcess> {
  const child = fork('test/support/relay-process.ts', [url, redisUrl, kind], {
    execArgv: ['--import', 'tsx', '--expose-gc'],
  })
  await once(child, 'message')
  return child
}
