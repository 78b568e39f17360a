import type { Signature } from 'paraph/core'
import { isBlank } from 'paraph/core/internal'

/** The ways to sign that a field has, and the one that the signer is at. */
export interface MethodState {
  offered: readonly string[]
  chosen: string | undefined
}

/** The pad's signature has changed. `from` is the way to sign that gave the new one, if a panel did. */
export interface SignatureChange {
  before: Signature
  after: Signature
  from: string | undefined
}

/** The way to sign in which a signature can be worked on. */
export function methodFor(signature: Signature): string | undefined {
  if (isBlank(signature)) return undefined
  return signature.kind === 'typed' ? 'type' : 'draw'
}

export function shownMethod({ offered, chosen }: MethodState): string {
  return offered.find((id) => id === chosen) ?? offered[0]
}

/** The choice follows a signature that arrives from elsewhere, as by Undo. */
export function nextMethod(state: MethodState, { before, after, from }: SignatureChange): string | undefined {
  const isSameName = before.kind === 'typed' && after.kind === 'typed' && before.text === after.text
  // What the shown panel gave, or the outlines of the name that was there, is no reason to leave that panel.
  if (from === shownMethod(state) || isSameName) return state.chosen
  return state.offered.find((id) => id === methodFor(after)) ?? state.chosen
}
