import { fail } from 'paraph/core/internal'
import { useEffect, useInsertionEffect, useLayoutEffect } from 'react'

/** `useLayoutEffect`, without React 18's warning on a server. */
export const useCommitEffect: typeof useEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

/**
 * An effect that stays while `<Activity>` or Suspense hides the component, and that runs ahead of the form reset which
 * React does in the same commit. It must not set state, and refs are not yet attached.
 */
export const useLastingEffect: typeof useEffect =
  useInsertionEffect ?? fail('unsupported', 'Paraph needs React 18 or later.')
