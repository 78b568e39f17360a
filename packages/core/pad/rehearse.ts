import { whenIdle } from './idle.js'
import type { Pad } from './types.js'

/** Rehearses drawing for as long as `isWanted`, and gives a function that stops it. Its code is fetched only then. */
export function rehearse(createPad: (canvas: HTMLCanvasElement) => Pad, isWanted: () => boolean): () => void {
  let isStopped = false
  let cancel = whenIdle(takeStep)

  async function takeStep(): Promise<void> {
    if (!isWanted() || !globalThis.PointerEvent) return
    // Drawing works as well without it.
    const rehearsal = await import('./rehearsal.js').catch(() => undefined)
    if (!isStopped && isWanted() && rehearsal?.rehearseStep(createPad)) cancel = whenIdle(takeStep)
  }

  return () => {
    isStopped = true
    cancel()
  }
}
