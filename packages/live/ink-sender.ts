import type { Sample } from 'paraph/core'
import { MAX_BATCH_SAMPLES, writeBatch } from './batch.js'
import type { Connection } from './connection.js'
import type { PadSnapshot } from './protocol.js'

/** Paces what a phone sends: its snapshot, then the samples of the stroke under the pen. */
export interface InkSender {
  /** Replaces the snapshot and drops the samples. With `atOnce` it does not wait for the next frame. */
  show(snapshot: PadSnapshot, atOnce?: boolean): void
  add(samples: readonly Sample[]): void
  /** Sends everything again. */
  resend(): void
  stop(): void
}

const FRAME_MS = 17
/** An idle pad repeats its snapshot, which heals any loss that neither end noticed. */
const HEARTBEAT_MS = 2000

export function createInkSender(send: Connection['send']): InkSender {
  let snapshot: PadSnapshot
  let wet: Sample[] = []
  /** How many of the wet samples are sent, or nothing while the snapshot is not. */
  let sent: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let resting = true
  let isStopped = false

  /** Sends what is due, then waits a frame; or, with nothing due, rests until the heartbeat. */
  function flush(): void {
    clearTimeout(timer)
    resting = sent === wet.length
    if (sent === undefined) send('snapshot', snapshot)
    const offset = sent ?? 0
    const samples = wet.slice(offset, offset + MAX_BATCH_SAMPLES)
    sent = offset + samples.length
    if (samples.length) send('samples', writeBatch({ revision: snapshot.revision, offset, samples }, snapshot))
    timer = setTimeout(resting ? resend : flush, resting ? HEARTBEAT_MS : FRAME_MS)
  }

  function wake(): void {
    if (resting && !isStopped) flush()
  }

  function resend(): void {
    sent = undefined
    wake()
  }

  return {
    show(next, atOnce = false) {
      snapshot = next
      wet = []
      resting ||= atOnce
      resend()
    },
    add(samples) {
      for (const sample of samples) wet.push(sample)
      wake()
    },
    resend,
    stop() {
      isStopped = true
      clearTimeout(timer)
    },
  }
}
