import { record, type Journal } from './journal.js'
import type { End, Fault, Plan } from './plan.js'
import { nameOf, type World } from './world.js'

const LONGEST_OUTAGE_MS = 1500
/** Past the 5 s for which the adapter waits for another relay's answer. */
const LONGEST_PAUSE_MS = 7000

/** Strikes one signing with faults. Those of the cluster strike the other signings too, wherever they stand. */
export function createStriker(
  world: World,
  plan: Plan,
  journal: Journal,
  people: Record<End | 'intruder', () => Promise<unknown>>,
) {
  const { balancer, cluster } = world
  const underWay = new Set<Promise<unknown>>()

  function carryOut({ kind, severity, end }: Fault): Promise<unknown> {
    const relay = cluster.relays[balancer.relayOf(nameOf(plan, end))]
    const outageMs = severity * LONGEST_OUTAGE_MS
    const actions = {
      'drop desktop': () => balancer.drop(nameOf(plan, 'desktop'), outageMs),
      'drop phone': () => balancer.drop(nameOf(plan, 'phone'), outageMs),
      'reload desktop': people.desktop,
      'reload phone': people.phone,
      'second phone': () => Promise.all([people.intruder(), balancer.drop(nameOf(plan, 'phone'), outageMs)]),
      'kill relay': () => relay.kill(outageMs),
      'pause relay': () => relay.pause(severity * LONGEST_PAUSE_MS),
      'restart Redis': () => cluster.restartRedis(outageMs),
    }
    return actions[kind]()
  }

  let isStopped = false
  return {
    /** Begins a fault, and lets the signing go on meanwhile. */
    strike(fault: Fault | undefined): void {
      if (!fault || isStopped) return
      record(journal, { type: 'fault', kind: fault.kind })
      underWay.add(carryOut(fault))
    },
    /** Begins no more, and waits for the rest to pass. */
    async stop(): Promise<void> {
      isStopped = true
      await Promise.all(underWay)
    },
  }
}
