import { fail } from 'paraph/core/internal'
import * as zustand from 'zustand'
import type { StoreApi, UseBoundStore } from 'zustand'

/**
 * zustand's `create`, made to behave alike on every version from 4.0, which has no export of that name.
 * `onWatchChange` hears whether the store has any subscribers.
 */
export function create<State>(
  initialize: () => State,
  onWatchChange: (isWatched: boolean) => void,
): UseBoundStore<StoreApi<State>> {
  // Read from a copy, since a bundler refuses an export that is missing before the check below can explain it.
  const { createStore, useStore } = { ...zustand }
  if (!useStore)
    fail('unsupported', 'paraph/store needs zustand 4 or later. Update it with: npm install zustand@latest')

  const initial = initialize()
  const getInitialState = (): State => initial
  const inner = createStore<State>(getInitialState)
  const listeners = new Set<unknown>()
  const subscribe: StoreApi<State>['subscribe'] = (listener) => {
    const unsubscribe = inner.subscribe(listener)
    listeners.add(listener)
    onWatchChange(true)
    return () => {
      unsubscribe()
      listeners.delete(listener)
      onWatchChange(listeners.size > 0)
    }
  }
  // Before 4.5, zustand hydrates from `getServerState`, or else from a state that the server never had.
  const store = { ...inner, subscribe, getInitialState, getServerState: getInitialState }
  // Whatever is given goes on: a selector, and in zustand 4 an equality function.
  const useBoundStore = (...selection: []): State => useStore(store, ...selection)
  return Object.assign(useBoundStore, store) as UseBoundStore<StoreApi<State>>
}
