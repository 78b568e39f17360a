import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { forkRelay, type RelayKind } from '../test/support/fork-relay.js'
import { freeAddress } from '../test/support/free-address.js'
import { prepare } from './live-signing.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

const SIGNINGS = 200
/** Compiling hot code takes CPU time too, and a server that has been up for a while has done it. */
const WARM_UP_SIGNINGS = 400
const ROUNDS = 5

interface Subject {
  /** Runs signings at once from connection to disconnection, and gives the relay's CPU time for each, in ms. */
  run(count: number): Promise<number>
  stop(): void
}

async function startSubject(kind: RelayKind): Promise<Subject> {
  const url = await freeAddress()
  const relay = await forkRelay(url, '', kind)
  async function cpuMs(): Promise<number> {
    relay.send({ cpu: true })
    const [{ user, system }] = (await once(relay, 'message')) as [NodeJS.CpuUsage]
    return (user + system) / 1000
  }
  return {
    async run(count) {
      const before = await cpuMs()
      const writers = await Promise.all(someTraces(count).map((capture) => prepare(url, capture, [])))
      const arrived = await Promise.all(writers.map((write, index) => sleep(index).then(write)))
      if (arrived.includes(false)) throw new Error(`The ${kind} relay lost a value.`)
      // The disconnections are part of the work.
      await sleep(200)
      return ((await cpuMs()) - before) / count
    },
    stop: () => relay.kill(),
  }
}

/** The relay process's CPU time for a signing, beside that of a Socket.IO server that only forwards. */
export async function benchRelayCpu(): Promise<void> {
  const subjects = [await startSubject('current'), await startSubject('bare')]
  const times: number[][] = [[], []]
  try {
    for (const subject of subjects) await subject.run(WARM_UP_SIGNINGS)
    for (let round = 0; round < ROUNDS; round++) {
      for (const turn of round % 2 ? [1, 0] : [0, 1]) times[turn].push(await subjects[turn].run(SIGNINGS))
    }
  } finally {
    for (const subject of subjects) subject.stop()
  }
  const [ours, bare] = times
  const ratios = ours.map((time, round) => time / bare[round])
  printTable(`The relay's CPU time for a signing, ${SIGNINGS} at once, medians of ${ROUNDS} rounds`, [
    {
      'Paraph, ms': median(ours),
      'Bare Socket.IO, ms': median(bare),
      Ratio: median(ratios),
      Lowest: Math.min(...ratios),
      Highest: Math.max(...ratios),
    },
  ])
}
