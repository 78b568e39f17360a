import { SignatureError } from 'paraph/core'
import type { StoreApi, UseBoundStore } from 'zustand'
import { SIGNER, type Draft, type DraftKey } from './format.js'
import { createKeeper } from './keeper.js'
import { openStorage, watchTabs, type DraftStorage } from './storage.js'
import { create } from './zustand.js'

/** How a store keeps its draft. */
export interface SignatureStoreOptions {
  /** The key in the storage. */
  name: string
  /** `localStorage`, `sessionStorage` or a storage of your own. Default `'local'`. */
  storage?: 'local' | 'session' | DraftStorage | undefined
  /** How long a signature or name is stored after its last change, in ms. Default one day; `Infinity` keeps it. */
  maxAge?: number | undefined
  /** Follows changes made in other tabs. Default true. */
  sync?: boolean | undefined
  /** Called when the storage is full, blocked, corrupt or from a newer version. Default `console.error`. */
  onError?: ((error: SignatureError) => void) | undefined
}

/** A draft and its actions. Change it through the actions, since `setState` is not persisted. */
export interface SignatureStoreState {
  /** Values by field name. A field that is not signed is absent. */
  signatures: Readonly<Record<string, string>>
  /** A name to keep with the draft, for a text box of your own. */
  signerName: string
  /** The fields whose stored copy has passed `maxAge`. They stay in `signatures` only while something subscribes. */
  expired: readonly string[]
  /** Whether the storage has answered. It is false on a server and in the render that hydrates a page. */
  hydrated: boolean
  /** What went wrong at the last use of the storage. */
  error: SignatureError | undefined
  /** `''` removes it. */
  setSignature(name: string, value: string | null | undefined): void
  setSignerName(signerName: string): void
  /** Empties the draft and removes it from the storage. */
  reset(): void
}

/** A zustand store: a hook, with `getState` and `subscribe`. */
export type SignatureStore = UseBoundStore<StoreApi<SignatureStoreState>>

const DAY_MS = 86_400_000

/** Makes a persisted store for a form's signatures and the signer's name. Make it once, outside any component. */
export function createSignatureStore(options: SignatureStoreOptions): SignatureStore {
  const { name, storage = 'local', maxAge = DAY_MS, sync = true, onError = console.error } = options
  if (!name) throw new SignatureError('invalid', 'A signature store needs a name.')
  if (!(maxAge > 0)) throw new SignatureError('invalid', 'maxAge must be a positive number of milliseconds.')
  let expiry: ReturnType<typeof setTimeout> | undefined
  /** Every entry as last stored. One that is too old is no longer in the storage, but a form may be showing it. */
  const lastSeen: Draft = new Map()
  let isWatched = false

  // The initial state is empty, and is what zustand gives React while it hydrates.
  const store = create<SignatureStoreState>(
    () => ({
      signatures: {},
      signerName: '',
      expired: [],
      hydrated: false,
      error: undefined,
      setSignature(field, value) {
        change(field, value ?? '')
      },
      setSignerName(signerName) {
        change(SIGNER, signerName)
      },
      reset() {
        lastSeen.clear()
        keeper.wipe()
        save()
      },
    }),
    onWatchChange,
  )

  function onWatchChange(watched: boolean): void {
    isWatched = watched
    // Later, since React unsubscribes and subscribes again in one go.
    if (!watched) queueMicrotask(() => isWatched || publish())
  }

  const tellTabs = sync ? watchTabs(storage, name, () => keeper.sync()) : undefined
  const keeper = createKeeper({
    name,
    storage: openStorage(storage),
    maxAge,
    settled(error, wrote) {
      const before = store.getState().error
      const known = error?.message === before?.message
      publish({ hydrated: true, error: known ? before : error })
      if (wrote) tellTabs?.()
      if (error && !known) onError(error)
    },
  })

  function change(key: DraftKey, value: string): void {
    lastSeen.delete(key)
    keeper.change(key, value)
    save()
  }

  /** The entries that have left the draft by growing too old. Their ink is forgotten once nothing shows it. */
  function expiredFrom(draft: Draft): Draft {
    const expired: Draft = new Map()
    for (const [key, saved] of lastSeen) {
      if (draft.has(key) || Date.now() - saved.savedAt < maxAge) continue
      expired.set(key, isWatched ? saved : { ...saved, value: '' })
    }
    lastSeen.clear()
    for (const [key, saved] of [...expired, ...draft]) lastSeen.set(key, saved)
    return expired
  }

  function publish(status?: Pick<SignatureStoreState, 'hydrated' | 'error'>): void {
    const draft = keeper.current()
    const expired = [...expiredFrom(draft).keys()].filter((key) => key !== SIGNER)
    const before = store.getState()
    const entries = [...lastSeen].flatMap(([key, { value }]) => (key === SIGNER || !value ? [] : [[key, value]]))
    const same =
      entries.length === Object.keys(before.signatures).length &&
      entries.every(([key, value]) => before.signatures[key] === value)
    clearTimeout(expiry)
    if (draft.size && typeof window !== 'undefined') {
      const left = Math.min(...[...draft.values()].map(({ savedAt }) => savedAt + maxAge - Date.now()))
      expiry = setTimeout(save, Math.min(left, DAY_MS))
      // Under jsdom this is Node's timer, which would keep the tests from ending.
      expiry.unref?.()
    }
    store.setState({
      signatures: same ? before.signatures : Object.fromEntries(entries),
      signerName: lastSeen.get(SIGNER)?.value ?? '',
      expired: `${expired}` === `${before.expired}` ? before.expired : expired,
      ...status,
    })
  }

  function save(): void {
    publish()
    keeper.sync()
  }

  keeper.sync()
  return store
}
