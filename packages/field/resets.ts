import type { Pad } from 'paraph/core'

const listenersOf = /* @__PURE__ */ new WeakMap<Pad, Set<() => void>>()

/**
 * Calls `listener` after a pad's widget has been reset, by its form or by `reset()`, and returns the unsubscribe. It
 * is for an adapter that holds the value, and that has only the widget's ref.
 */
export function onReset(pad: Pad, listener: () => void): () => void {
  const listeners = listenersOf.get(pad) ?? new Set()
  listenersOf.set(pad, listeners.add(listener))
  return () => listeners.delete(listener)
}

export function tellOfReset(pad: Pad): void {
  listenersOf.get(pad)?.forEach((listener) => listener())
}
