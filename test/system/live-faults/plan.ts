import { seeded } from '../../support/generated.js'

const FAULT_KINDS = [
  'drop desktop',
  'drop phone',
  'reload desktop',
  'reload phone',
  'kill relay',
  'pause relay',
  'restart Redis',
  'second phone',
] as const

export interface Fault {
  kind: (typeof FAULT_KINDS)[number]
  /** From 0 to 1: how long it lasts, as a share of the longest of its kind. */
  severity: number
  /** Whose relay it strikes, if it strikes one. */
  end: End
}

export type End = 'desktop' | 'phone'
export type HookOwner = 'desktop' | 'relay'

/** How one call of an `onComplete` goes. */
export interface HookCall {
  fails: boolean
  delayMs: number
  meanwhile?: Fault
}

/** All that goes wrong in one signing. It is finite, so the faults stop by themselves. */
export interface Plan {
  signing: number
  input: 'mouse' | 'touch'
  /** A field with `phone()`, or a desktop of the app's own, whose hook can be slow and fail. */
  desktop: 'field' | 'hook'
  /** The relay that each end is sent to first. */
  relays: Record<End, number>
  /** One for each stroke, begun just before it. */
  whileDrawing: (Fault | undefined)[]
  beforeDone: Fault | undefined
  afterDone: Fault | undefined
  /** The first calls of each hook. Later ones succeed at once. */
  hooks: Record<HookOwner, HookCall[]>
  /** Whether the signer adds a stroke on getting the pad back, so that the value changes between attempts. */
  amends: boolean
}

/** A hook that takes longer counts as slow. */
export const QUICK_HOOK_MS = 50
/** Longer than the phone's heartbeat, so that a snapshot can arrive during a save. */
const SLOWEST_HOOK_MS = 3000

/** The plans for a seed. The order in which their faults meet is left to the machine. */
export function planSignings(seed: number, count: number): Plan[] {
  const random = seeded(seed)
  const chance = (share: number) => random() < share
  const below = (limit: number) => Math.floor(random() * limit)
  // Dealt like cards, so that a short run has every kind.
  let deck: Fault['kind'][] = []

  function maybeFault(share: number): Fault | undefined {
    if (!chance(share)) return undefined
    if (!deck.length) deck = [...FAULT_KINDS]
    const [kind] = deck.splice(below(deck.length), 1)
    return { kind, severity: random() ** 2, end: chance(0.5) ? 'desktop' : 'phone' }
  }

  function hookCall(): HookCall {
    return {
      fails: chance(0.3),
      delayMs: chance(0.3) ? below(SLOWEST_HOOK_MS) : below(QUICK_HOOK_MS),
      meanwhile: maybeFault(0.35),
    }
  }

  const hookCalls = () => [hookCall(), hookCall()]

  return Array.from({ length: count }, (_, signing) => ({
    signing,
    desktop: signing % 2 ? 'hook' : 'field',
    input: chance(0.5) ? 'mouse' : 'touch',
    relays: { desktop: below(2), phone: below(2) },
    whileDrawing: Array.from({ length: 2 + below(2) }, () => maybeFault(0.25)),
    beforeDone: maybeFault(0.5),
    afterDone: maybeFault(0.5),
    hooks: { desktop: hookCalls(), relay: hookCalls() },
    amends: chance(0.5),
  }))
}
