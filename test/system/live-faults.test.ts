// Signings in real pages, on two relay processes and Redis, while all of them fail.
// PARAPH_SEEDS=2,3,4 picks other faults, and PARAPH_ROUNDS=20 makes each run longer.
import { expect, it } from 'vitest'
import { MAX_SIGNINGS } from './live-faults/ink.js'
import { breachesOf } from './live-faults/invariants.js'
import { printJournal, type Journal } from './live-faults/journal.js'
import { planSignings } from './live-faults/plan.js'
import { openSigning, PATIENCE_MS } from './live-faults/signing.js'
import { tally } from './live-faults/tally.js'
import { startWorld } from './live-faults/world.js'

const SEEDS = (process.env.PARAPH_SEEDS ?? '1').split(',').map(Number)
const ROUNDS = Number(process.env.PARAPH_ROUNDS ?? 3)
const AT_ONCE = 4

it.each(SEEDS)(
  'loses no signature, mixes none up, and says delivered only when it is (seed %i)',
  { timeout: (ROUNDS + 1) * 2 * PATIENCE_MS },
  async (seed) => {
    const plans = planSignings(seed, ROUNDS * AT_ONCE)
    expect(plans.length, 'the number of signings').toSatisfy((count: number) => count > 0 && count <= MAX_SIGNINGS)
    const world = await startWorld()
    const journals: Journal[] = []
    // A round's faults run out before the next begins, so each signing gets a calm in which it has to finish.
    while (journals.length < plans.length) {
      const round = plans.slice(journals.length, journals.length + AT_ONCE)
      const signings = await Promise.all(round.map((plan) => openSigning(world, plan)))
      journals.push(...(await Promise.all(signings.map(({ run }) => run()))))
    }

    process.stdout.write(`seed ${seed}\n${tally(journals)}\n`)
    for (const [signing, journal] of journals.entries())
      expect.soft(breachesOf(signing, journal), `signing ${signing}\n${printJournal(journal)}\n`).toEqual([])
    expect.soft(world.app.strays, 'saves for no known signing').toEqual([])
    expect(world.cluster.deaths).toEqual([])
  },
)
