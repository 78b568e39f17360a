import type { RefusalReason, PadState } from 'paraph/core'
import { refusalOf } from 'paraph/core/internal'
import type { SignatureMessages } from './messages.js'
import type { FieldSettings } from './view.js'

/** What a field says when a check refuses its value. */
export function messageFor(reason: RefusalReason, messages: SignatureMessages): string {
  return reason === 'wrongKind' || reason === 'wrongType' ? messages.badValue : messages[reason]
}

/** Why a field cannot be submitted, or `''` if it can. `customError` is what the app gave `setCustomValidity`. */
export function validationMessage(
  { error, signature }: PadState,
  { required, minInk, messages }: FieldSettings,
  customError: string,
): string {
  if (error) return messages.badValue
  if (customError || !required) return customError
  const reason = refusalOf(signature, { minInk })
  return reason ? messageFor(reason, messages) : ''
}
