/** Safari does not say when it is idle. By this time, a page has usually done its own loading. */
const SETTLED_MS = 300

/** Runs `work` when the browser has nothing else to do, and gives a function that calls it off. */
export function whenIdle(work: () => void): () => void {
  // A test's polyfill may have only the first.
  if (typeof requestIdleCallback === 'function' && typeof cancelIdleCallback === 'function') {
    const request = requestIdleCallback(work)
    return () => cancelIdleCallback(request)
  }
  // jsdom draws nothing, so it has nothing to get ready for.
  const timer = typeof CanvasRenderingContext2D === 'undefined' ? undefined : setTimeout(work, SETTLED_MS)
  return () => clearTimeout(timer)
}
