// npm run fuzz -- [seconds] [first seed]
// Cases run in a child process, so that one that hangs or ends the process is reported with its seed.
import { fork, type ChildProcess } from 'node:child_process'
import type { Outcome } from './worker.js'

const CASE_LIMIT_MS = 30_000
/** Pixels live outside the heap, so the heap's cap alone would not stop a leak of them. */
const RSS_LIMIT_MB = 1500

const [seconds = 180, firstSeed = Math.floor(Math.random() * 1e9)] = process.argv.slice(2).map(Number)
if (!(seconds > 0 && Number.isInteger(firstSeed))) throw new Error('Usage: npm run fuzz -- [seconds] [first seed]')

const startWorker = () =>
  fork(new URL('worker.ts', import.meta.url), { execArgv: ['--max-old-space-size=512', '--import', 'tsx'] })

/** The outcome for a seed, or why the worker gave none. */
function ask(worker: ChildProcess, seed: number) {
  return new Promise<Outcome | string>((resolve) => {
    const timer = setTimeout(finish, CASE_LIMIT_MS, `no answer in ${CASE_LIMIT_MS} ms`)
    const onExit = (code: number | null, signal: string | null) => finish(`the process ended (${signal ?? code})`)
    function finish(answer: Outcome | string) {
      clearTimeout(timer)
      worker.off('message', finish).off('exit', onExit)
      resolve(typeof answer !== 'string' && answer.rssMb > RSS_LIMIT_MB ? `${answer.rssMb} MB in use` : answer)
    }
    worker.on('message', finish).on('exit', onExit).send(seed)
  })
}

function report(seed: number, failure: string) {
  console.error(`Seed ${seed}: ${failure}`)
  process.exitCode = 1
}

const totals: Record<string, { cases: number; accepted: number; slowestMs: number; slowestSeed: number }> = {}
const end = Date.now() + seconds * 1000
let worker = startWorker()
console.log(`Fuzzing for ${seconds} s from seed ${firstSeed}.`)
for (let seed = firstSeed; Date.now() < end; seed++) {
  const outcome = await ask(worker, seed)
  if (typeof outcome === 'string') {
    report(seed, outcome)
    worker.kill('SIGKILL')
    worker = startWorker()
    continue
  }
  if (outcome.failure) report(seed, `${outcome.family}: ${outcome.failure}`)
  totals[outcome.family] ??= { cases: 0, accepted: 0, slowestMs: 0, slowestSeed: seed }
  const total = totals[outcome.family]
  total.cases++
  if (outcome.accepted) total.accepted++
  if (outcome.ms > total.slowestMs) Object.assign(total, { slowestMs: Math.round(outcome.ms), slowestSeed: seed })
}
worker.kill('SIGKILL')
console.table(totals)
