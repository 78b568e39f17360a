import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'

/** A loopback address that nothing listens on, for another process to take. */
export async function freeAddress(): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return `http://127.0.0.1:${port}`
}
