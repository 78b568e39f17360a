import { stopAll } from 'paraph/core/internal'
import { createOwnedPad, type OwnedPad, type OwnerOptions } from 'paraph/field/internal'
import { useCallback, useReducer, useRef, useState, useSyncExternalStore } from 'react'
import { subscribeInkFirst } from './ink-first.js'
import { useCommitEffect, useLastingEffect } from './layout-effect.js'
import { callOwnHandler } from './own-handlers.js'

/** Keeps one pad for the life of a component, hidden or shown, and renders the component when it changes. */
export function useOwnedPad(options: OwnerOptions): OwnedPad {
  const [owned] = useState(() => createOwnedPad(options, () => import('paraph/trace/internal')))
  const subscribe = useCallback((listener: () => void) => subscribeInkFirst(owned, listener), [owned])
  const revision = useSyncExternalStore(subscribe, owned.revision, owned.revision)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const isShown = useRef(false)

  useLastingEffect(
    () =>
      stopAll(
        owned.connect(),
        owned.pad.on('withheld', (event) => callOwnHandler(event.target as Element, event)),
      ),
    [owned],
  )
  useLastingEffect(() => {
    let isCurrent = true
    owned.setOptions(options)
    // A hidden component runs no other effect, and its form can still be submitted.
    queueMicrotask(() => isCurrent && !isShown.current && owned.settle())
    return () => {
      isCurrent = false
    }
  })
  useCommitEffect(() => {
    isShown.current = true
    owned.settle()
    // React does not look at a store again when it shows what was hidden.
    if (owned.revision() !== revision) render()
    return () => {
      isShown.current = false
    }
  })

  return owned
}
