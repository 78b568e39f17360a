import { createInkFeed } from '../ink-feed.js'
import type { SignerSnapshot } from '../protocol.js'

/** Turns a signer's messages into calls of one watcher's `onInk`. */
export interface InkReporter {
  snapshot(snapshot: SignerSnapshot): void
  samples(batch: Uint8Array | ArrayBuffer): void
  /** Reports at once any ink that was held back. */
  flush(): void
  stop(): void
}

/** After a preview comes a rest of 1 ms for this many points, which is several times what encoding them takes. */
const POINTS_A_MS = 50
/** A phone sends a batch no more often than this, so a shorter rest would save nothing. */
const FRAME_MS = 17

/** Reports each snapshot at once, and batches less often as the ink grows. The last batch is always reported. */
export function createInkReporter(onInk: (ink: string) => void, onError: (error: unknown) => void): InkReporter {
  const feed = createInkFeed()
  let rest: ReturnType<typeof setTimeout> | undefined
  let isHeldBack = false

  function stop(): void {
    clearTimeout(rest)
    rest = undefined
    isHeldBack = false
  }

  function report(): void {
    stop()
    const ink = feed.ink()
    const restMs = feed.points() / POINTS_A_MS
    if (restMs > FRAME_MS) rest = setTimeout(flush, restMs).unref()
    try {
      onInk(ink)
    } catch (error) {
      onError(error)
    }
  }

  function flush(): void {
    if (isHeldBack) report()
    else stop()
  }

  return {
    snapshot(snapshot) {
      feed.snapshot(snapshot)
      report()
    },
    samples(batch) {
      // The signer's next heartbeat makes up for a gap.
      if (!feed.samples(batch)) return
      if (rest) isHeldBack = true
      else report()
    },
    flush,
    stop,
  }
}
