import { decode } from '../codec/decode.js'
import { originalOf } from '../codec/embed.js'
import { lacksPixels } from '../codec/image.js'
import { isTooDense } from '../geometry/density.js'
import type { SignatureError } from '../model/errors.js'
import { isBlank, type Signature } from '../model/signature.js'
import { showsEnoughInk } from './ink-rule.js'

/** Why a value was refused. Later releases may add reasons. */
export type RefusalReason = 'required' | 'badValue' | 'tooLittleInk' | 'tooLarge' | 'wrongKind' | 'wrongType'

/** What a check accepts. */
export interface CheckOptions {
  /** Also accepts no signature: `''`, `null` or `undefined`. */
  optional?: boolean | undefined
  /** The px of line that a drawn signature needs. Default 40. */
  minInk?: number | undefined
  /** The most characters in a value. It is checked before decoding. By default only Paraph's own limits apply. */
  maxSize?: number | undefined
  /** Default all three. */
  kinds?: readonly Signature['kind'][] | undefined
}

/** The outcome of a check. `message` is in English, for the signer. */
export type SignatureCheck = { ok: true; signature: Signature } | { ok: false; reason: RefusalReason; message: string }

const MESSAGES: Record<RefusalReason, string> = {
  required: 'Please add your signature.',
  badValue: 'The signature is damaged or cannot be read. Please sign again.',
  tooLittleInk: 'That mark is too small. Please sign in full.',
  tooLarge: 'The signature is too large.',
  wrongKind: 'This kind of signature is not accepted here.',
  wrongType: 'The signature image is not of the type it claims.',
}

export function refuse(reason: RefusalReason): SignatureCheck & { ok: false } {
  return { ok: false, reason, message: MESSAGES[reason] }
}

/** The part of the check that comes after decoding. */
export function refusalOf(signature: Signature, { optional, minInk, kinds }: CheckOptions): RefusalReason | undefined {
  if (isBlank(signature)) return optional ? undefined : 'required'
  if (kinds && !kinds.includes(signature.kind)) return 'wrongKind'
  if (signature.kind === 'image' && !signature.outlines) {
    const claimed = /^data:([^;,]*)/i.exec(signature.dataUrl)![1].toLowerCase()
    if (claimed.replace('image/jpg', 'image/jpeg') !== signature.type) return 'wrongType'
    if (lacksPixels(signature)) return 'badValue'
  }
  // A picture that carries its value is judged by that. Only `inspectSignature` can tell whether it is the picture's.
  const ink = originalOf(signature)
  if (isTooDense(ink)) return 'tooLarge'
  return showsEnoughInk(ink, minInk) ? undefined : 'tooLittleInk'
}

/** Whether a form value is a signature that shows ink and can be drawn cheaply. It takes anything, and never throws. */
export function checkSignature(value: unknown, options?: CheckOptions): SignatureCheck {
  const text = value ?? ''
  if (typeof text !== 'string') return refuse('badValue')
  if (text.length > (options?.maxSize ?? Infinity)) return refuse('tooLarge')
  try {
    const signature = decode(text)
    const reason = refusalOf(signature, options ?? {})
    return reason ? refuse(reason) : { ok: true, signature }
  } catch (error) {
    return refuse((error as SignatureError).code === 'too-large' ? 'tooLarge' : 'badValue')
  }
}
