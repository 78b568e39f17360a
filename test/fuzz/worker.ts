import { once } from 'node:events'
import { caseFor } from './cases.js'
import { holdsFor } from './property.js'

/** What the worker says of a seed. */
export interface Outcome {
  family: string
  accepted: boolean
  failure?: string
  ms: number
  rssMb: number
}

async function attempt(seed: number): Promise<Outcome> {
  const { family, value } = caseFor(seed)
  const start = performance.now()
  const result = await holdsFor(value).then(
    (accepted) => ({ accepted }),
    (error) => ({ accepted: false, failure: String(error) }),
  )
  return { family, ...result, ms: performance.now() - start, rssMb: process.memoryUsage().rss / 1e6 }
}

for (;;) {
  const [seed] = await once(process, 'message')
  process.send!(await attempt(seed))
}
