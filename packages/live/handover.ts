import type { Attempt, SignerSnapshot } from './protocol.js'

/** A value that the signer has pressed Done on. */
export type Offer = Attempt & Pick<SignerSnapshot, 'value' | 'canRetry'>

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
  /** What the hook has, or is being given. It does not get the same value twice. */
  let taken: string | undefined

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
  async function give(value: string): Promise<boolean> {
    if (value === taken) return true
    taken = value
    try {
      await take(value)
      return true
    } catch (cause) {
      taken = undefined
      failed(cause)
      return false
    }
  }

  async function attempt(next: Offer): Promise<void> {
    offers = [...offers.filter(({ seat, value }) => seat !== next.seat || value !== next.value), next]
    enter('taking')
    if (await give(next.value)) enter('announced')
    else enter(canDecline(next) ? 'declined' : 'none')
  }

  return {
    offers: () => offers,
    isBusy,
    receive(next) {
      const isDeclined = stage === 'declined' && next.seat === latest().seat && next.revision === latest().revision
      if (isBusy() || (isDeclined && canDecline(next))) repeat()
      else void attempt(next)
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
