import { createSignature, encode, type Sample } from 'paraph/core'
import { writeBatch } from '../packages/live/batch.js'
import { createInkFeed } from '../packages/live/ink-feed.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

const AREA = { width: 640, height: 320 }
const BATCHES = 300
/** A pen at 100 Hz, and a batch each frame. */
const SAMPLES_A_BATCH = 2

const onLoops = (index: number): Sample => ({
  x: 60 + 0.8 * index + 40 * Math.cos(index / 6),
  y: 160 + 80 * Math.sin(index / 6),
  t: 10 * index,
})

/** The ms that each batch of one stroke takes to become a preview, on top of `value`. */
function timeStroke(value: string): number[] {
  const feed = createInkFeed()
  feed.snapshot({ ...AREA, revision: 1, value, done: false, seat: 'seat' })
  return Array.from({ length: BATCHES }, (_, index) => {
    const offset = index * SAMPLES_A_BATCH
    const samples = Array.from({ length: SAMPLES_A_BATCH }, (_, step) => onLoops(offset + step))
    const batch = writeBatch({ revision: 1, offset, samples }, AREA)
    const start = performance.now()
    feed.samples(batch)
    feed.ink()
    return performance.now() - start
  })
}

/** What a desktop or a watcher spends on a batch, as the ink that is there already grows. */
export function benchPreviews(): void {
  const rows = [1, 20, 200].map((count) => {
    const signature = createSignature({ ...AREA, strokes: someTraces(count).flatMap(({ strokes }) => strokes) })
    const value = encode(signature)
    // The first stroke warms the code up.
    timeStroke(value)
    const times = timeStroke(value)
    return {
      'Points on the pad': signature.strokes.reduce((sum, { points }) => sum + points.length, 0),
      Characters: value.length,
      'Median, ms': median(times),
      'Mean, ms': times.reduce((sum, time) => sum + time) / times.length,
      'First batch, ms': times[0],
    }
  })
  printTable(`From a batch to a preview, over a stroke of ${BATCHES} batches`, rows)
}
