import { createSignature, decode, encode, type Sample, type Stroke } from 'paraph/core'
import { readBatch } from './batch.js'
import type { SignerSnapshot } from './protocol.js'

/** A watcher's copy of the signer's ink. */
export interface InkFeed {
  snapshot(snapshot: SignerSnapshot): void
  /** Says whether the batch follows on from what is here. If not, the signer has to be asked for its state. */
  samples(batch: Uint8Array | ArrayBuffer): boolean
  /** The signer's value, with the stroke under the pen added. */
  ink(): string
}

/** A long stroke is previewed in parts of this many samples, so that each batch reworks only the last. */
const PART = 200

export function createInkFeed(): InkFeed {
  let last: SignerSnapshot | undefined
  let received = 0
  let parts: Stroke[] = []
  let tail: Sample[] = []

  const preview = ({ width, height, penColor }: SignerSnapshot, samples: Sample[]): readonly Stroke[] =>
    createSignature({ width, height, strokes: [samples] }, { penColor }).strokes

  return {
    snapshot(snapshot) {
      if (snapshot.seat !== last?.seat || snapshot.revision !== last.revision) {
        received = 0
        parts = []
        tail = []
      }
      last = snapshot
    },
    samples(data) {
      const batch = last && readBatch(data, last)
      if (!batch || batch.revision !== last!.revision || batch.offset > received) return false
      // What was sent again is skipped.
      const fresh = batch.samples.slice(received - batch.offset)
      received += fresh.length
      tail.push(...fresh)
      if (tail.length > PART) {
        parts.push(...preview(last!, tail))
        tail = tail.slice(-1)
      }
      return true
    },
    ink() {
      if (!last || !received) return last?.value ?? ''
      try {
        const dry = decode(last.value)
        const strokes = [...(dry.kind === 'drawn' ? dry.strokes : []), ...parts, ...preview(last, tail)]
        return encode({ kind: 'drawn', width: last.width, height: last.height, strokes })
      } catch {
        // Past a limit, the preview waits for the stroke's end.
        return last.value
      }
    },
  }
}
