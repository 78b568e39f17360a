import type { OwnedPad } from 'paraph/field/internal'

/**
 * Subscribes React to a pad. It hears of a pen that has landed only once that frame is painted, so that the first ink
 * does not wait for a render. A test's made-up press is heard at once, within its `act`.
 */
export function subscribeInkFirst({ pad, subscribe }: OwnedPad, listener: () => void): () => void {
  return subscribe(() => {
    const { event } = window
    if (pad.isDrawing && event?.type === 'pointerdown' && event.isTrusted)
      requestAnimationFrame(() => setTimeout(listener))
    else listener()
  })
}
