import type { Press, SignerSnapshot } from './protocol.js'

/** A value that the signer has pressed Done on. */
export type Offer = Press & Pick<SignerSnapshot, 'value' | 'canRetry' | 'attempt'>

/**
 * - `taking`: the desktop's hook is running.
 * - `announced`: it has succeeded, and the relay's is awaited.
 * - `declined`: one of them has failed, and the signer is to get the pad back.
 */
export type Stage = 'none' | 'taking' | 'announced' | 'declined'

interface HandoverOptions {
  /** The desktop's hook. */
  take(value: string): unknown
  /** Whether a signer who is declined can press Done again. If not, the phone's heartbeat tries again for them. */
  canDecline(offer: Offer): boolean
  /** Called at each new stage, and again when the phone shows that it has not heard. */
  reached(stage: Stage, offer: Offer): void
  failed(cause: unknown): void
}

/** Takes the signer's value through the desktop's hook and the relay's. */
export interface Handover {
  /** All that were offered, the last one last. */
  offers(): readonly Offer[]
  /** Whether a value is on its way, so that nothing may change it. */
  isBusy(): boolean
  receive(offer: Offer): void
  /** An offer that was declined before a reload. A slow save of it may still succeed. */
  recall(offer: Offer): void
  /** Says the present stage again. */
  repeat(): void
  /** The relay's hook has failed. */
  refused(): void
  /** The relay has accepted this value, perhaps from another screen. */
  confirmed(value: string): void
}

export function createHandover({ take, canDecline, reached, failed }: HandoverOptions): Handover {
  let stage: Stage = 'none'
  let offers: Offer[] = []
  /** What the hook has. It does not get the same value twice. */
  let taken: string | undefined
  let lastCall = Promise.resolve(true)

  const latest = (): Offer => offers[offers.length - 1]
  const isBusy = (): boolean => stage === 'taking' || stage === 'announced'

  function repeat(): void {
    if (offers.length) reached(stage, latest())
  }

  function enter(next: Stage): void {
    stage = next
    repeat()
  }

  /** Says whether the hook succeeded. */
  async function callHook(value: string): Promise<boolean> {
    if (value === taken) return true
    try {
      taken = undefined
      await take(value)
      taken = value
      return true
    } catch (cause) {
      failed(cause)
      return false
    }
  }

  /** One call at a time, so that the last to begin is the last to finish. */
  function give(value: string): Promise<boolean> {
    lastCall = lastCall.then(() => callHook(value))
    return lastCall
  }

  /** An older phone or relay gives no number, and then the revision serves, which also rises. */
  function numberOf({ revision, attempt = revision }: Offer): number {
    const last = offers.at(-1)
    return last?.revision === revision ? last.attempt! : Math.max(attempt, (last?.attempt ?? 0) + 1)
  }

  async function attempt(given: Offer): Promise<void> {
    const next = { ...given, attempt: numberOf(given) }
    offers = [...offers.filter(({ value }) => value !== next.value), next]
    enter('taking')
    if (await give(next.value)) enter('announced')
    else enter(canDecline(next) ? 'declined' : 'none')
  }

  return {
    offers: () => offers,
    isBusy,
    receive(next) {
      const isDeclined = stage === 'declined' && next.revision <= latest().revision
      if (isBusy() || (isDeclined && canDecline(next))) repeat()
      else void attempt(next)
    },
    recall(offer) {
      offers = [{ ...offer, attempt: numberOf(offer) }]
      stage = 'declined'
    },
    repeat,
    refused() {
      if (stage === 'announced' && canDecline(latest())) enter('declined')
    },
    confirmed(value) {
      void give(value)
    },
  }
}
