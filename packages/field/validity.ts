import type { PadState, RefusalReason, Signature } from 'paraph/core'
import { refusalOf } from 'paraph/core/internal'
import type { SignatureMessages } from './messages.js'
import type { FieldSettings } from './view.js'

/** What a field says when a check refuses its value. */
export function messageFor(reason: RefusalReason, messages: SignatureMessages): string {
  return reason === 'wrongKind' || reason === 'wrongType' ? messages.badValue : messages[reason]
}

/** A field asks several times at each change, and a name's outlines take a while to measure. */
const verdicts = /* @__PURE__ */ new WeakMap<Signature, { minInk?: number; reason?: RefusalReason }>()

function reasonToRefuse(signature: Signature, minInk: number | undefined): RefusalReason | undefined {
  const known = verdicts.get(signature)
  if (known && known.minInk === minInk) return known.reason
  const reason = refusalOf(signature, { minInk })
  verdicts.set(signature, { minInk, reason })
  return reason
}

/** Why a field cannot be submitted, or `''` if it can. `customError` is what the app gave `setCustomValidity`. */
export function validationMessage(
  { error, signature }: PadState,
  { required, minInk, messages }: FieldSettings,
  customError: string,
): string {
  if (error) return messages.badValue
  if (customError || !required) return customError
  const reason = reasonToRefuse(signature, minInk)
  return reason ? messageFor(reason, messages) : ''
}
