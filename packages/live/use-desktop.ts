import { useCommitEffect } from 'paraph/hooks/internal'
import { useCallback, useEffect, useReducer, useRef, useState } from 'react'
import type { ConnectionOptions } from './connection.js'
import type { DesktopMemory } from './desktop-memory.js'
import { startDesktop, UNSTARTED, type Desktop, type LiveStatus } from './desktop.js'
import type { Refusal } from './protocol.js'

interface UseDesktopOptions extends ConnectionOptions {
  desktopKey?: string | undefined
  onComplete?: ((value: string) => unknown) | undefined
  /** Given each desktop that is started, which can be cancelled after the component has gone. */
  onStart?: ((desktop: Desktop) => void) | undefined
}

/** What `useLiveSignature` returns. */
export interface UseLiveSignature {
  status: LiveStatus
  /** For the fragment of the signer's link. It is there once the relay has answered. */
  token: string | undefined
  /** Gives another screen the desktop's rights. Keep it from the signer. */
  desktopKey: string | undefined
  /** Names the signing to the app's server. */
  id: string | undefined
  /** In epoch ms. */
  expiresAt: number | undefined
  /** The ink so far, as a value to show. Do not store it. */
  ink: string
  /** The signer's value: `''` until the status is `'done'`. */
  value: string
  /** The relay's last refusal, or `'not-saved'` when a hook has failed. */
  error: Refusal | undefined
  /** Clears the signer's pad. */
  clear(): void
  /** Ends the signing, and spends its token. */
  cancel(): void
  /** Cancels this signing and starts another. */
  restart(): void
}

/** Runs a desktop while it is mounted, and resumes the signing that is in `memory`. */
export function useDesktop(options: UseDesktopOptions, memory: DesktopMemory | undefined): UseLiveSignature {
  const { url, namespace, desktopKey } = options
  const [{ signing, status, ink, value, error }, setState] = useState(UNSTARTED)
  const [round, nextRound] = useReducer((count: number) => count + 1, 0)
  const desktop = useRef<Desktop>(undefined)
  const latest = useRef(options)
  useCommitEffect(() => {
    latest.current = options
  })

  useEffect(() => {
    const started = startDesktop({
      url,
      namespace,
      socketOptions: latest.current.socketOptions,
      key: desktopKey,
      memory,
      take: (signed) => latest.current.onComplete?.(signed),
      changed: setState,
    })
    desktop.current = started
    latest.current.onStart?.(started)
    return () => {
      started.stop()
      setState(UNSTARTED)
    }
  }, [url, namespace, desktopKey, memory, round])

  const clear = useCallback(() => desktop.current?.clear(), [])
  const cancel = useCallback(() => desktop.current?.cancel(), [])
  const restart = useCallback(() => {
    cancel()
    nextRound()
  }, [cancel])

  const { token, key, id, expiresAt } = signing ?? {}
  return { status, token, desktopKey: key, id, expiresAt, ink, value, error, clear, cancel, restart }
}
