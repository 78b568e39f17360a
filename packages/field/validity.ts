import type { RefusalReason, PadState } from 'paraph/core'
import { refusalOf } from 'paraph/core/internal'
import type { SignatureMessages } from './messages.js'

/** What a field asks of its value. */
export interface Constraints {
  required: boolean
  minInk: number | undefined
  /** The app's own complaint, as `setCustomValidity` takes it. */
  custom: string
}

/** What a field says when a check refuses its value. */
export function messageFor(reason: RefusalReason, messages: SignatureMessages): string {
  return reason === 'wrongKind' || reason === 'wrongType' ? messages.badValue : messages[reason]
}

/** Why a field cannot be submitted, or `''` if it can. */
export function validationMessage(
  { error, signature }: PadState,
  { required, minInk, custom }: Constraints,
  messages: SignatureMessages,
): string {
  if (error) return messages.badValue
  if (custom || !required) return custom
  const reason = refusalOf(signature, { minInk })
  return reason ? messageFor(reason, messages) : ''
}
