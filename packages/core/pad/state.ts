import { isBlank } from '../model/signature.js'
import type { PadParts } from './parts.js'
import type { PadState } from './types.js'

export function stateOf({ settings, document, stroke, display }: PadParts): PadState {
  const { value, signature, error = display.imageError() } = document.current()
  return {
    value,
    signature,
    isEmpty: isBlank(signature),
    isDrawing: !!stroke.gesture(),
    canUndo: !settings.isLocked() && document.has(-1),
    canRedo: !settings.isLocked() && document.has(1),
    error,
  }
}

export function isSameState(one: PadState, other: PadState): boolean {
  return (Object.keys(one) as (keyof PadState)[]).every((key) => one[key] === other[key])
}
