import { isBlank } from '../model/signature.js'
import type { Workings } from './workings.js'
import type { PadState } from './types.js'

export function stateOf({ settings, ledger, stroke, display }: Workings): PadState {
  const { value, signature, error = display.imageError() } = ledger.current()
  return {
    value,
    signature,
    isEmpty: isBlank(signature),
    isDrawing: !!stroke.gesture(),
    canUndo: !settings.isLocked() && !!ledger.at(-1),
    canRedo: !settings.isLocked() && !!ledger.at(1),
    error,
  }
}

export function isSameState(one: PadState, other: PadState): boolean {
  return (Object.keys(one) as (keyof PadState)[]).every((key) => one[key] === other[key])
}
