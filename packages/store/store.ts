import { SignatureError } from 'paraph/core'
import type { StoreApi, UseBoundStore } from 'zustand'
import { SIGNER } from './format.js'
import { createKeeper } from './keeper.js'
import { openStorage, watchTabs, type DraftStorage } from './storage.js'
import { create } from './zustand.js'

/** How a store keeps its draft. */
export interface SignatureStoreOptions {
  /** The key in the storage. */
  name: string
  /** Default `'local'`. */
  storage?: 'local' | 'session' | DraftStorage
  /** How long a signature or name is kept after its last change, in ms. Default one day; `Infinity` keeps it. */
  maxAge?: number
  /** Follows changes made in other tabs. Default true. */
  sync?: boolean
  /** Called when the storage is full, blocked, corrupt or from a newer version. Default `console.error`. */
  onError?: (error: SignatureError) => void
}

/** A draft and its actions. Change it through the actions, since `setState` is not persisted. */
export interface SignatureStoreState {
  /** Values by field name. A field that is not signed is absent. */
  signatures: Readonly<Record<string, string>>
  signerName: string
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

  // The initial state is empty, and is what zustand gives React while it hydrates.
  const store = create<SignatureStoreState>(() => ({
    signatures: {},
    signerName: '',
    hydrated: false,
    error: undefined,
    setSignature(field, value) {
      keeper.change(field, value ?? '')
      save()
    },
    setSignerName(signerName) {
      keeper.change(SIGNER, signerName)
      save()
    },
    reset() {
      keeper.wipe()
      save()
    },
  }))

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

  function publish(status?: Pick<SignatureStoreState, 'hydrated' | 'error'>): void {
    const draft = keeper.current()
    const before = store.getState().signatures
    const entries = [...draft].flatMap(([key, { value }]) => (key === SIGNER ? [] : [[key, value]]))
    const same = entries.length === Object.keys(before).length && entries.every(([key, value]) => before[key] === value)
    clearTimeout(expiry)
    if (draft.size && typeof window !== 'undefined') {
      const left = Math.min(...[...draft.values()].map(({ savedAt }) => savedAt + maxAge - Date.now()))
      expiry = setTimeout(save, Math.min(left, DAY_MS))
      // Under jsdom this is Node's timer, which would keep the tests from ending.
      expiry.unref?.()
    }
    store.setState({
      signatures: same ? before : Object.fromEntries(entries),
      signerName: draft.get(SIGNER)?.value ?? '',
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
