import { listen, stopAll } from 'paraph/core/internal'

/** When a lazy field fetches its engine: once it is on screen, once the page is idle, or once a pointer or the focus is near. */
export type Load = 'visible' | 'idle' | 'intent'

const NEAR_PX = 120

/** Calls `want` when that is, and returns the function that stops looking. */
export function whenWanted(root: HTMLElement, load: Load, want: () => void): (() => void) | undefined {
  if (load === 'intent') {
    function pointermove({ clientX: x, clientY: y }: PointerEvent): void {
      const { left, right, top, bottom } = root.getBoundingClientRect()
      if (Math.max(left - x, x - right, top - y, y - bottom) < NEAR_PX) want()
    }
    return stopAll(listen(root.ownerDocument, { pointermove }), listen(root.closest('form') ?? root, { focusin: want }))
  }
  if (load === 'idle' || !globalThis.IntersectionObserver) {
    const later = globalThis.requestIdleCallback ?? setTimeout
    later(want)
    return undefined
  }
  const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && want(), {
    rootMargin: `${NEAR_PX}px`,
  })
  observer.observe(root)
  return () => observer.disconnect()
}
