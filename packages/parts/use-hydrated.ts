import { useState, useSyncExternalStore } from 'react'
import { useCommitEffect } from 'paraph/hooks/internal'

const neverChanges = () => (): void => {}
const onClient = (): boolean => true
const onServer = (): boolean => false

/** False on a server and in the render that hydrates its HTML. */
export function useHydrated(): boolean {
  // Kept in state, since React 18 forgets that it is hydrating when a component renders again at once.
  const [isHydrated, setHydrated] = useState(useSyncExternalStore(neverChanges, onClient, onServer))
  useCommitEffect(() => {
    if (!isHydrated) setHydrated(true)
  }, [isHydrated])
  return isHydrated
}
