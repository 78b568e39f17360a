import { useSyncExternalStore } from 'react'

/** The touch screens that the dialog fills, held either way. */
const PHONE = '(pointer:coarse) and (max-width:599px),(pointer:coarse) and (max-height:499px)'

function subscribe(listener: () => void): () => void {
  const query = globalThis.matchMedia?.(PHONE)
  query?.addEventListener?.('change', listener)
  return () => query?.removeEventListener?.('change', listener)
}

const isPhone = (): boolean => !!globalThis.matchMedia?.(PHONE)?.matches

/** Whether the page is on a small touch screen. It is not while a server's HTML is hydrated. */
export function useIsPhone(): boolean {
  return useSyncExternalStore(subscribe, isPhone, () => false)
}
