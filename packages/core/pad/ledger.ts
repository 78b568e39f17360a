import type { SignatureError } from '../model/errors.js'
import type { Signature, SignatureInput } from '../model/signature.js'
import { entryFor, openEntry, type Entry, type ValueOptions } from './entry.js'
import { createHistory, type History } from './history.js'

/** A pad's signature and its history. It knows no canvas and no pointer. */
export interface Ledger extends Omit<History<Entry>, 'restart'> {
  /** Gives a signature its value. If that is refused, the refusal is reported and there is no entry. */
  prepare(makeSignature: () => Signature): Entry | undefined
  /** Starts afresh from a value, and says whether that is another than the current one. */
  open(value: SignatureInput): boolean
}

export function createLedger(
  first: SignatureInput,
  options: () => ValueOptions,
  report: (error: SignatureError) => void,
): Ledger {
  const { restart, ...history } = createHistory(openEntry(first, options(), report))
  const { current } = history
  return {
    ...history,
    prepare(makeSignature) {
      try {
        return entryFor(makeSignature(), options(), report)
      } catch (error) {
        report(error as SignatureError)
      }
    },
    open(value) {
      const isOther = value !== current().value
      // Its own value, echoed back, keeps the strokes even when it is a picture of them.
      restart(isOther ? openEntry(value, options(), report) : current())
      return isOther
    },
  }
}
