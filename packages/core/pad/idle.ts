/** Runs `work` when the browser has nothing else to do, and gives a function that calls it off. Safari never does. */
export function whenIdle(work: () => void): () => void {
  // A test's polyfill may have only the first.
  if (!globalThis.requestIdleCallback || !globalThis.cancelIdleCallback) return () => {}
  const request = requestIdleCallback(work)
  return () => cancelIdleCallback(request)
}
