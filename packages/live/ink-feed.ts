import { decode, type DrawnSignature, type Sample, type Stroke } from 'paraph/core'
import { createGrowingValue, type GrowingValue } from 'paraph/core/codec/internal'
import { drawCapture, penScaleFor, resolvePen, scalePen } from 'paraph/core/ink/internal'
import { readBatch } from './batch.js'
import type { SignerSnapshot } from './protocol.js'

/** A watcher's copy of the signer's ink. */
export interface InkFeed {
  snapshot(snapshot: SignerSnapshot): void
  /** Says whether the batch follows on from what is here. If not, the signer has to be asked for its state. */
  samples(batch: Uint8Array | ArrayBuffer): boolean
  /** The signer's value, with the stroke under the pen added. */
  ink(): string
  /** How many points the last preview was made from, which is what the next may cost at worst. */
  points(): number
}

/** A long stroke is previewed in parts of this many samples, so that each batch reworks only the last. */
const PART = 170
/** This many stay out of a new part, so that the end has room to thin. */
const TIP = 30

/** The ink that a snapshot's value holds, if any. */
function inkOf({ value }: SignerSnapshot): DrawnSignature | undefined {
  const signature = decode(value)
  return signature.kind === 'drawn' && signature.strokes.length ? signature : undefined
}

const isSameSheet = (a: SignerSnapshot, b: SignerSnapshot): boolean =>
  a.value === b.value && a.width === b.width && a.height === b.height

export function createInkFeed(): InkFeed {
  let last: SignerSnapshot | undefined
  let received = 0
  /** Samples that are still to be made into parts. */
  let waiting: Sample[][] = []
  let parts: Stroke[] = []
  let penScale = 1
  let tail: Sample[] = []
  /** The snapshot's strokes and the parts, kept encoded from one batch to the next. */
  let finished: GrowingValue | undefined
  /** The last preview, for as long as it is up to date. */
  let shown: string | undefined

  /** Only the end of the whole stroke is thinned, and not that of each part. */
  function preview({ width, height, penColor }: SignerSnapshot, samples: Sample[], taper: boolean): readonly Stroke[] {
    const pen = scalePen(resolvePen({ penColor }), penScale)
    return drawCapture({ width, height, strokes: [samples] }, { ...pen, taper }).strokes
  }

  function makePreview(snapshot: SignerSnapshot): string {
    try {
      if (!finished) {
        const dry = inkOf(snapshot)
        // As on the signer's pad, the pen suits the sheet that the ink began on.
        penScale = penScaleFor(dry ?? snapshot)
        finished = createGrowingValue(snapshot.width, snapshot.height)
        if (dry) finished.add(dry.strokes)
        finished.add(parts)
      }
      for (const samples of waiting.splice(0)) {
        const part = preview(snapshot, samples, false)
        parts.push(...part)
        finished.add(part)
      }
      return finished.encodeWith(preview(snapshot, tail, true))
    } catch {
      // Past a limit, the preview waits for the stroke's end.
      return snapshot.value
    }
  }

  return {
    snapshot(snapshot) {
      const isRepeat = snapshot.seat === last?.seat && snapshot.revision === last.revision
      if (!isRepeat) {
        received = 0
        waiting = []
        parts = []
        tail = []
      }
      if (!isRepeat || !isSameSheet(snapshot, last!)) {
        finished = undefined
        shown = undefined
      }
      last = snapshot
    },
    samples(data) {
      const batch = last && readBatch(data, last)
      if (!batch || batch.revision !== last!.revision || batch.offset > received) return false
      // What was sent again is skipped.
      const fresh = batch.samples.slice(received - batch.offset)
      if (fresh.length) shown = undefined
      received += fresh.length
      tail.push(...fresh)
      if (tail.length > PART + TIP) {
        waiting.push(tail.slice(0, -TIP))
        tail = tail.slice(-TIP - 1)
      }
      return true
    },
    ink() {
      if (!last || !received) return last?.value ?? ''
      shown ??= makePreview(last)
      return shown
    },
    points: () => finished?.points() ?? 0,
  }
}
