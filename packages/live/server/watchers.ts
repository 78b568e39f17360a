import { createInkReporter } from './ink-reporter.js'
import { createExpiringMap, roomOf, tellOthers, type Passing, type RelayNamespace } from './rooms.js'

/** The app's server code, watching one signing. */
export interface SigningWatcher {
  /** The ink so far, as a value. With much ink on the pad, a stroke under way is reported less often. */
  onInk?: (ink: string) => void
  /** A desktop accepted this value. */
  onComplete?: (value: string) => void
  /** The watching is over, since the signing is. */
  onEnd?: (reason: 'accepted' | 'cancelled' | 'expired') => void
}

export interface Watchers {
  add(id: string, watcher: SigningWatcher): () => void
  /** Hands a message to the signing's watchers, on whichever relay they are. */
  pass(id: string, passing: Passing): void
}

export function createWatchers(namespace: RelayNamespace, ttl: number, onError: (error: unknown) => void): Watchers {
  const local = new Map<string, Set<(passing: Passing) => void>>()
  const elsewhere = createExpiringMap<true>()

  function sayWatching(id: string): void {
    tellOthers(namespace, 'watching', id).catch(onError)
  }

  function deliver(id: string, passing: Passing): void {
    for (const hear of local.get(id) ?? []) {
      try {
        hear(passing)
      } catch (error) {
        onError(error)
      }
    }
  }

  namespace.on('passing', deliver)
  // A relay that has just started does not know who watches.
  namespace.on('joined', (id) => {
    if (local.has(id)) sayWatching(id)
  })
  namespace.on('watching', (id) => {
    elsewhere.set(id, true, Date.now() + ttl)
    namespace.local.to(roomOf(id, 'signer')).emit('sync')
  })

  return {
    add(id, { onInk, onComplete, onEnd }) {
      const ink = onInk && createInkReporter(onInk, onError)
      function hear([name, payload]: Passing): void {
        if (name === 'snapshot') return ink?.snapshot(payload)
        if (name === 'samples') return ink?.samples(payload)
        ink?.flush()
        stop()
        if (payload.value) onComplete?.(payload.value)
        onEnd?.(payload.reason)
      }
      // No signing outlasts this, even one that never had a desktop.
      const timer = setTimeout(() => deliver(id, ['closed', { reason: 'expired' }]), ttl).unref()
      function stop(): void {
        clearTimeout(timer)
        ink?.stop()
        local.get(id)?.delete(hear)
        if (!local.get(id)?.size) local.delete(id)
      }
      local.set(id, (local.get(id) ?? new Set()).add(hear))
      sayWatching(id)
      namespace.to(roomOf(id, 'signer')).emit('sync')
      return stop
    },
    pass(id, passing) {
      deliver(id, passing)
      if (!elsewhere.get(id)) return
      // Adapters carry these as JSON, which has no bytes.
      const plain = passing[0] === 'samples' ? (['samples', [...(passing[1] as Uint8Array)]] as never) : passing
      namespace.serverSideEmit('passing', id, plain)
    },
  }
}
