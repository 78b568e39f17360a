import { useMemo } from 'react'
import type { ConnectionOptions } from './connection.js'
import { storedMemory } from './desktop-memory.js'
import { useDesktop, type UseLiveSignature } from './use-desktop.js'

/** The options of `useLiveSignature`. */
export interface UseLiveSignatureOptions extends ConnectionOptions {
  /** Joins the signing that another screen started, in place of starting one. */
  desktopKey?: string | undefined
  /** Keeps the signing's key in `sessionStorage` under this name, so that a reload resumes it. */
  persist?: string | undefined
  /**
   * Called with the value when the signer presses Done. If it returns a promise, "delivered" waits for that. If it
   * throws or rejects, the phone keeps its ink and can try again.
   */
  onComplete?: ((value: string) => void) | undefined
}

/** The desktop's end of signing on a second device. It connects while it is mounted. */
export function useLiveSignature(options: UseLiveSignatureOptions): UseLiveSignature {
  const { url, namespace, socketOptions, desktopKey, onComplete, persist } = options
  const memory = useMemo(() => (persist ? storedMemory(persist) : undefined), [persist])
  return useDesktop({ url, namespace, socketOptions, desktopKey, onComplete }, memory)
}
