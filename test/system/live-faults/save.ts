import type { HookOwner } from './plan.js'

export interface Save {
  owner: HookOwner
  /** The relay knows a signing by its id, and a desktop by its own name. */
  key: string
  value: string
  attempt?: number
}

export const SAVE_FAILED = 'The app did not save the signature.'

/** What both `onComplete` hooks do: post the value to the app, which the test can make slow or failing. */
export async function save(origin: string, request: Save): Promise<void> {
  const response = await fetch(`${origin}/save`, { method: 'POST', body: JSON.stringify(request) }).catch(() => null)
  if (!response?.ok) throw new Error(SAVE_FAILED)
}
