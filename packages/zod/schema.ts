import { checkSignature, type CheckOptions, type RefusalReason } from 'paraph/core'
import { refuse } from 'paraph/core/internal'
import { orEmpty, stringSchema, type OptionalString, type RefinedString } from './versions.js'

/** What `signatureSchema` says for each refusal. The key is also the issue's `params.reason`. */
export interface SignatureSchemaMessages {
  required: string
  /** It is not a value, or it is damaged or from a newer version. */
  badValue: string
  tooLittleInk: string
  tooLarge: string
  wrongKind: string
  /** An image's bytes are not of the type that its data URL names. */
  wrongType: string
}

/** What `signatureSchema` accepts. With `optional`, it gives `''` for `null` and `undefined`. */
export interface SignatureSchemaOptions extends CheckOptions {
  messages?: Partial<SignatureSchemaMessages> | undefined
}

/** A zod schema for a signature's value. It applies `checkSignature`, needs no DOM, and gives the value back unchanged. */
export function signatureSchema(options?: SignatureSchemaOptions & { optional?: false }): RefinedString
export function signatureSchema(options: SignatureSchemaOptions): OptionalString
export function signatureSchema(options: SignatureSchemaOptions = {}): OptionalString {
  const say = (reason: RefusalReason): string => options.messages?.[reason] ?? refuse(reason).message
  const text = stringSchema((input) => say(input === undefined || input === null ? 'required' : 'badValue'))
  const schema = text.superRefine((value, context) => {
    const check = checkSignature(value, options)
    if (!check.ok) context.addIssue({ code: 'custom', message: say(check.reason), params: { reason: check.reason } })
  })
  return options.optional ? orEmpty(schema) : schema
}
