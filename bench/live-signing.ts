import { setTimeout as sleep } from 'node:timers/promises'
import { createPad, type Capture } from 'paraph/core'
import { io } from 'socket.io-client'
import { readBatch } from '../packages/live/batch.js'
import { PROTOCOL, type JoinAnswer, type SignerSnapshot } from '../packages/live/protocol.js'
import { startSigner } from '../packages/live/signer.js'

const DEADLINE_MS = 60_000

/**
 * Opens a signing, and gives the function that writes it at 100 Hz and says whether the value arrived. The phone is the
 * real one. The desktop only speaks the protocol, since 200 previews in one process would be measured in place of the relay.
 */
export async function prepare(url: string, { strokes }: Capture, latencies: number[]): Promise<() => Promise<boolean>> {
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
