import { setTimeout } from 'node:timers/promises'
import type { Store } from './app.js'
import { record, type Journal } from './journal.js'
import { QUICK_HOOK_MS, type Fault, type Plan } from './plan.js'

/** Answers one signing's hooks as its plan says. */
export function createStore(plan: Plan, journal: Journal, strike: (fault: Fault | undefined) => void): Store {
  const calls = structuredClone(plan.hooks)
  return async ({ owner, value, attempt }, isAwaited) => {
    const { fails = false, delayMs = 0, meanwhile } = calls[owner].shift() ?? {}
    record(journal, { type: 'hook called', owner, value, attempt })
    if (fails) record(journal, { type: 'fault', kind: `failing ${owner} hook` })
    if (delayMs > QUICK_HOOK_MS) record(journal, { type: 'fault', kind: `slow ${owner} hook` })
    strike(meanwhile)
    await setTimeout(delayMs)
    // A save goes through whether or not its caller is still there, but only the relay's are numbered for that.
    if (fails || (owner === 'desktop' && !isAwaited())) return false
    // Before the answer is sent, so nothing that follows from the answer can be recorded earlier.
    record(journal, { type: 'hook succeeded', owner, value, attempt })
    return true
  }
}
