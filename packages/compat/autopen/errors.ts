import { recognizeAcrossCopies } from 'paraph/core/internal'

/** The base of autopen's errors. It is not the `SignatureError` of `paraph/core`, whose codes differ. */
export class SignatureError extends Error {
  override name = 'SignatureError'
}

/** A bad argument. */
export class SignatureValidationError extends SignatureError {
  override name = 'SignatureValidationError'
  readonly field: string

  constructor(message: string, field: string) {
    super(message)
    this.field = field
  }
}

/** Why data could not be read. */
export const DeserializationErrorCode = {
  INVALID_MAGIC: 'INVALID_MAGIC',
  INVALID_VERSION: 'INVALID_VERSION',
  CRC_MISMATCH: 'CRC_MISMATCH',
  TRUNCATED_DATA: 'TRUNCATED_DATA',
  CORRUPTED_PAYLOAD: 'CORRUPTED_PAYLOAD',
  INVALID_ENCODING: 'INVALID_ENCODING',
} as const
export type DeserializationErrorCode = keyof typeof DeserializationErrorCode

/** Data that could not be read. */
export class SignatureDeserializationError extends SignatureError {
  override name = 'SignatureDeserializationError'
  readonly code: DeserializationErrorCode
  readonly position?: number

  constructor(message: string, code: DeserializationErrorCode, position?: number) {
    super(message)
    this.code = code
    this.position = position
  }
}

recognizeAcrossCopies(SignatureError, 'autopen.SignatureError')
recognizeAcrossCopies(SignatureValidationError, 'autopen.SignatureValidationError')
recognizeAcrossCopies(SignatureDeserializationError, 'autopen.SignatureDeserializationError')

export function unreadable(code: DeserializationErrorCode, message: string, position?: number): never {
  throw new SignatureDeserializationError(message, code, position)
}

export function badArgument(field: string, message: string): never {
  throw new SignatureValidationError(message, field)
}
