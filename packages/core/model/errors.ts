import { recognizeAcrossCopies } from './copies.js'

/** Why something was refused. Later releases may add codes. */
export type SignatureErrorCode =
  | 'invalid'
  | 'unrecognized'
  | 'damaged'
  | 'newer-version'
  | 'too-large'
  | 'unsupported'
  | 'export-failed'
  | 'listener-failed'
  | 'storage-failed'

/** Every refusal by Paraph: a `code` for programs and a `message` for people. */
export class SignatureError extends Error {
  override name = 'SignatureError'
  readonly code: SignatureErrorCode

  constructor(code: SignatureErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}
recognizeAcrossCopies(SignatureError, 'SignatureError')

/** Throws a `SignatureError`, also where an expression is needed. */
export function fail(code: SignatureErrorCode, message: string): never {
  throw new SignatureError(code, message)
}

/** Refuses a value that does not read back as it was written. */
export function damaged(): never {
  return fail('damaged', 'The signature is damaged or cut short.')
}
