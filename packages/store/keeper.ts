import { SignatureError } from 'paraph/core'
import { readDraft, writeDraft, type Draft, type DraftKey } from './format.js'
import type { DraftStorage } from './storage.js'

/** Keeps a draft in step with a storage. */
export interface Keeper {
  /** What is stored, with the changes that are not stored yet, and without what has expired. */
  current(): Draft
  /** `''` removes. */
  change(key: DraftKey, value: string): void
  wipe(): void
  /** Reads the storage, and writes it if there are changes. */
  sync(): void
}

export interface KeeperOptions {
  name: string
  storage: DraftStorage | undefined
  maxAge: number
  /** A `sync` is over. */
  settled(error: SignatureError | undefined, wrote: boolean): void
}

type Change = (draft: Draft) => unknown

/** Goes on at once after a synchronous storage, so that a draft is there for the first render. */
function after<T>(step: () => T | Promise<T>, done: (result: T) => void, failed: (cause: unknown) => void): void {
  let result: T | Promise<T>
  try {
    result = step()
  } catch (cause) {
    return failed(cause)
  }
  if (typeof (result as Promise<T>)?.then === 'function') (result as Promise<T>).then(done, failed)
  else done(result as T)
}

// Every write follows a read, and changes wait until they are written. So a change made before hydration, a second tab
// or a full storage loses nothing, and a newer version's data is seen before it could be overwritten.
export function createKeeper({ name, storage, maxAge, settled }: KeeperOptions): Keeper {
  let stored: Draft = new Map()
  const waiting = new Map<DraftKey | undefined, Change>()
  let state: 'idle' | 'busy' | 'due again' = 'idle'

  function current(): Draft {
    const draft = new Map(stored)
    for (const change of waiting.values()) change(draft)
    return new Map([...draft].filter(([, { savedAt }]) => Date.now() - savedAt < maxAge))
  }

  function finish(error?: SignatureError, wrote = false): void {
    const again = state === 'due again'
    state = 'idle'
    settled(error, wrote)
    if (again) sync()
  }

  const failure = (verb: string) => (cause: unknown) =>
    finish(new SignatureError('storage-failed', `The draft could not be ${verb}: ${cause}`, { cause }))

  function merge(text: string | null | undefined, into: DraftStorage): void {
    let problem: SignatureError | undefined
    try {
      stored = readDraft(text)
    } catch (error) {
      problem = error as SignatureError
      if (problem.code === 'newer-version') return finish(problem)
    }
    const draft = current()
    const taken = [...waiting]
    if (!taken.length && draft.size === stored.size) return finish(problem)
    after(
      () => (draft.size ? into.setItem(name, writeDraft(draft)) : into.removeItem(name)),
      () => {
        stored = draft
        for (const [key, change] of taken) if (waiting.get(key) === change) waiting.delete(key)
        finish(undefined, true)
      },
      failure('saved'),
    )
  }

  function sync(): void {
    if (!storage) return
    if (state !== 'idle') {
      state = 'due again'
      return
    }
    state = 'busy'
    after(
      () => storage.getItem(name),
      (text) => merge(text, storage),
      failure('read'),
    )
  }

  return {
    current,
    sync,
    change(key, value) {
      const saved = { value, savedAt: Date.now() }
      waiting.set(key, (draft) => (value ? draft.set(key, saved) : draft.delete(key)))
    },
    wipe() {
      waiting.clear()
      waiting.set(undefined, (draft) => draft.clear())
    },
  }
}
