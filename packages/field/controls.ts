import { BLANK, stopAll, type EditAction } from 'paraph/core/internal'
import { watchLeaving } from './leaving.js'
import type { Lifetime } from './lifetime.js'
import type { SigningGround } from './signing.js'

/**
 * The widget's own Undo, Redo and Clear, as buttons or keys. An app often cannot say that the signer has changed, so
 * these bring ink back onto an empty pad only if they emptied it themselves, and only while that signer is still there.
 */
export interface Controls {
  can(action: EditAction): boolean
  press(action: EditAction): void
  /** Makes a change that is the signer's own, as a press is. */
  edit(change: () => void): void
  /** Whether the browser's undo for the name box may bring this name back. */
  mayRestore(name: string): boolean
  /** The signer may have gone. What they took off the pad is out of reach from now on. */
  leave(): void
}

const REGRET_MS = 30_000
const STEPS = { undo: -1, redo: 1 }

export function createControls({ pad, parts, update }: SigningGround, lifetime: Lifetime): Controls {
  /** What has been on the pad since it was last left empty. */
  let entries = new WeakSet<object>()
  const names = new Set<string>()
  let lastSeen: object | undefined
  let isOwnEdit = false
  let stopWaiting: (() => void) | undefined

  function endWait(): void {
    stopWaiting?.()
    stopWaiting = undefined
  }

  function forget(): void {
    endWait()
    entries = new WeakSet([pad.entryAt(0)!])
    names.clear()
  }

  function leave(): void {
    if (!stopWaiting) return
    forget()
    update()
  }

  function waitForRegret(): () => void {
    const canvas = pad.canvas()
    const timer = setTimeout(leave, REGRET_MS)
    return stopAll(() => clearTimeout(timer), canvas ? watchLeaving(canvas, parts, leave) : () => {})
  }

  function see(): void {
    const entry = pad.entryAt(0)!
    if (entry === lastSeen) return
    lastSeen = entry
    if (!pad.isEmpty) endWait()
    else if (isOwnEdit) stopWaiting ??= waitForRegret()
    else forget()
    entries.add(entry)
    if (entry.signature.kind === 'typed') names.add(entry.signature.text)
  }

  function can(action: EditAction): boolean {
    if (action === 'clear') return !pad.isEmpty || !!pad.error
    const isInHistory = action === 'undo' ? pad.canUndo : pad.canRedo
    return isInHistory && (!pad.isEmpty || entries.has(pad.entryAt(STEPS[action])!))
  }

  function edit(change: () => void): void {
    isOwnEdit = true
    change()
    isOwnEdit = false
  }

  function press(action: EditAction): void {
    if (action === 'clear') edit(() => pad.put(BLANK, { reason: 'clear' }))
    // In mid-stroke, either one only drops that stroke.
    else if (can(action) || pad.isDrawing) edit(pad[action])
  }

  see()
  // Ahead of the views, which ask what can be pressed.
  lifetime.atEnd(stopAll(pad.on('state', see, { priority: 1 }), pad.on('shortcut', press), endWait))
  return { can, press, edit, leave, mayRestore: (name) => !name || names.has(name) }
}
