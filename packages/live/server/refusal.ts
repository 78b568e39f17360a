import type { Refusal, RefusalCode } from '../protocol.js'

/** A refusal on its way to the client that caused it. */
export class Refused extends Error {
  readonly refusal: Refusal

  constructor(code: RefusalCode, message: string) {
    super(message)
    this.refusal = { code, message }
  }
}

export function refuse(code: RefusalCode, message: string): never {
  throw new Refused(code, message)
}
