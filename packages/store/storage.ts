/** Where drafts are kept. `localStorage` is one; the functions may also be asynchronous. */
export interface DraftStorage {
  getItem(name: string): string | null | undefined | Promise<string | null | undefined>
  setItem(name: string, value: string): unknown
  removeItem(name: string): unknown
}

export type StorageChoice = 'local' | 'session' | DraftStorage

/** The chosen storage, or none on a server. The browser's is looked up at each use, since that throws when blocked. */
export function openStorage(choice: StorageChoice): DraftStorage | undefined {
  if (typeof choice === 'object') return choice
  if (typeof window === 'undefined') return undefined
  const area = (): Storage => window[`${choice}Storage`]
  return {
    getItem: (name) => area().getItem(name),
    setItem: (name, value) => area().setItem(name, value),
    removeItem: (name) => area().removeItem(name),
  }
}

/** Calls `changed` when another tab changes the draft. Returns what to call after this tab has changed it. */
export function watchTabs(choice: StorageChoice, name: string, changed: () => void): () => void {
  if (typeof window === 'undefined') return () => {}
  // The key is null when the whole storage was cleared.
  window.addEventListener('storage', ({ key }) => (key === name || key === null) && changed())
  if (typeof choice !== 'object' || typeof BroadcastChannel === 'undefined') return () => {}
  const channel: BroadcastChannel & { unref?(): void } = new BroadcastChannel(`paraph:${name}`)
  channel.onmessage = changed
  // Under jsdom this is Node's channel, which would keep the tests from ending.
  channel.unref?.()
  return () => channel.postMessage(null)
}
