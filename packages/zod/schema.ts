import { decode, hasEnoughInk, type Signature, type SignatureError } from 'paraph/core'
import { isBlank } from 'paraph/core/internal'
import { stringSchema, type OptionalString, type RefinedString } from './versions.js'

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

/** What `signatureSchema` accepts. */
export interface SignatureSchemaOptions {
  /** Also accepts no signature, and gives `''` for `null` and `undefined`. */
  optional?: boolean | undefined
  /** The px of line that a drawn signature needs. Default 40. */
  minInk?: number | undefined
  /** The most characters in a value. It is checked before decoding. By default only Paraph's own limits apply. */
  maxSize?: number | undefined
  /** Default all three. */
  kinds?: readonly Signature['kind'][] | undefined
  messages?: Partial<SignatureSchemaMessages> | undefined
}

type Reason = keyof SignatureSchemaMessages

const ENGLISH: SignatureSchemaMessages = {
  required: 'Please add your signature.',
  badValue: 'The signature is damaged or cannot be read. Please sign again.',
  tooLittleInk: 'That mark is too small. Please sign in full.',
  tooLarge: 'The signature is too large.',
  wrongKind: 'This kind of signature is not accepted here.',
  wrongType: 'The signature image is not of the type it claims.',
}

function refusalOf(
  value: string,
  { optional, minInk, maxSize = Infinity, kinds }: SignatureSchemaOptions,
): Reason | undefined {
  if (value.length > maxSize) return 'tooLarge'
  let signature: Signature
  try {
    signature = decode(value)
  } catch (error) {
    return (error as SignatureError).code === 'too-large' ? 'tooLarge' : 'badValue'
  }
  if (isBlank(signature)) return optional ? undefined : 'required'
  if (kinds && !kinds.includes(signature.kind)) return 'wrongKind'
  if (signature.kind === 'image') {
    const claimed = /^data:([^;,]*)/i.exec(signature.dataUrl)![1].toLowerCase()
    if (claimed.replace('image/jpg', 'image/jpeg') !== signature.type) return 'wrongType'
  }
  return hasEnoughInk(signature, minInk) ? undefined : 'tooLittleInk'
}

/** A zod schema for a signature's value. It decodes the value, needs no DOM, and gives the value back unchanged. */
export function signatureSchema(options?: SignatureSchemaOptions & { optional?: false }): RefinedString
export function signatureSchema(options: SignatureSchemaOptions): OptionalString
export function signatureSchema(options: SignatureSchemaOptions = {}): OptionalString {
  const say = (reason: Reason): string => options.messages?.[reason] ?? ENGLISH[reason]
  const text = stringSchema((input) => say(input === undefined || input === null ? 'required' : 'badValue'))
  const schema = text.superRefine((value, context) => {
    const reason = refusalOf(value, options)
    if (reason) context.addIssue({ code: 'custom', message: say(reason), params: { reason } })
  })
  return options.optional ? schema.nullish().transform((value) => value ?? '') : schema
}
