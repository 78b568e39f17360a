import { createSignature, decode, encode, type DrawnSignature, type Sample, type Stroke } from 'paraph/core'
import { createGrowingValue } from 'paraph/core/codec/internal'
import { sampleSignature } from 'paraph/testing'
import { afterEach, expect, it, vi } from 'vitest'
import { codePath } from '../../packages/core/codec/columns.js'
import { readBatch, writeBatch } from '../../packages/live/batch.js'
import { createInkFeed } from '../../packages/live/ink-feed.js'
import type { SignerSnapshot } from '../../packages/live/protocol.js'
import { createInkReporter } from '../../packages/live/server/ink-reporter.js'
import { generateCapture } from '../support/generated.js'
import { pair } from '../support/protocol-client.js'
import { startRelay } from '../support/relay.js'

vi.mock('../../packages/core/codec/columns.js', { spy: true })
vi.mock('../../packages/live/ink-feed.js', { spy: true })
afterEach(() => void vi.useRealTimers())

/** How many points the codec reads or writes while `work` runs. */
function pointsCodedBy(work: () => void): number {
  const { mock } = vi.mocked(codePath).mockClear()
  work()
  return mock.calls.reduce((sum, [, , , , length]) => sum + length, 0)
}

const AREA = { width: 640, height: 320 }
const strokesOf = (value: string): readonly Stroke[] => (decode(value) as DrawnSignature).strokes
const snapshotOf = (value: string, revision = 1): SignerSnapshot => ({
  ...AREA,
  revision,
  value,
  done: false,
  seat: 'a',
})

const crowded = encode(
  createSignature({ ...AREA, strokes: Array.from({ length: 60 }, (_, seed) => generateCapture(seed).strokes).flat() }),
)
const crowdedPoints = strokesOf(crowded).flatMap(({ points }) => points).length

/** The batches of one wavy stroke, with two samples in each. */
function batchesOf(count: number, revision = 1): Uint8Array[] {
  const at = (index: number): Sample => ({ x: 20 + index, y: 160 + 80 * Math.sin(index / 6), t: 10 * index })
  return Array.from({ length: count }, (_, index) =>
    writeBatch({ revision, offset: 2 * index, samples: [at(2 * index), at(2 * index + 1)] }, AREA),
  )
}

/** The preview of a stroke of up to 200 samples, made the plain way. */
function inkAfter(value: string, batches: Uint8Array[]): string {
  const samples = batches.flatMap((batch) => readBatch(batch, AREA).samples)
  const wet = createSignature({ ...AREA, strokes: [samples] })
  return encode({ ...wet, strokes: [...strokesOf(value), ...wet.strokes] })
}

it('grows a value to exactly what encode gives, whatever the styles and however the last strokes change', () => {
  const styles = [{}, { penColor: 'navy' }, { detail: 'full' }, { detail: 'shape' }] as const
  const strokes = Array.from({ length: 12 }, (_, seed) => {
    const capture = generateCapture(seed)
    const dot = [capture.strokes[0][0]]
    return createSignature({ ...AREA, strokes: [...capture.strokes, dot] }, styles[seed % styles.length]).strokes
  }).flat()
  const growing = createGrowingValue(AREA.width, AREA.height)
  for (const [index, stroke] of strokes.entries()) {
    for (const last of [[stroke], [strokes[0]], strokes.slice(index, index + 2), []]) {
      const whole = encode({ kind: 'drawn', ...AREA, strokes: [...strokes.slice(0, index), ...last] })
      expect(growing.encodeWith(last)).toBe(whole)
    }
    growing.add([stroke])
  }
})

it('does the same coding for a batch on a crowded pad as on an empty one', () => {
  const [first, ...rest] = batchesOf(60)
  const [onEmpty, onCrowded] = ['', crowded].map((value) => {
    const feed = createInkFeed()
    feed.snapshot(snapshotOf(value))
    feed.samples(first)
    feed.ink()
    const coded = pointsCodedBy(() => {
      for (const batch of rest) {
        // A heartbeat repeats the snapshot in mid-stroke.
        feed.snapshot(snapshotOf(value))
        feed.samples(batch)
        feed.ink()
      }
    })
    expect(feed.ink()).toBe(inkAfter(value, [first, ...rest]))
    return coded
  })
  expect(onEmpty).toBeGreaterThan(0)
  expect(onCrowded).toBe(onEmpty)
})

it('previews a long stroke alike, however seldom it is asked, and codes the rest again only for each new part', () => {
  const [eager, lazy] = [createInkFeed(), createInkFeed()]
  for (const feed of [eager, lazy]) feed.snapshot(snapshotOf(crowded))
  const coded = pointsCodedBy(() => {
    for (const batch of batchesOf(250)) {
      for (const feed of [eager, lazy]) feed.samples(batch)
      eager.ink()
    }
  })
  expect(eager.ink()).toBe(lazy.ink())
  expect(strokesOf(eager.ink())).toHaveLength(strokesOf(crowded).length + 3)
  expect(coded).toBeLessThan(10 * crowdedPoints)
})

it('thins only the last part of a long stroke', () => {
  const feed = createInkFeed()
  feed.snapshot(snapshotOf(''))
  for (let offset = 0; offset < 500; offset += 10) {
    const samples = Array.from({ length: 10 }, (_, at) => ({ x: 20 + offset + at, y: 160, t: 10 * (offset + at) }))
    feed.samples(writeBatch({ revision: 1, offset, samples }, AREA))
  }
  const areThin = strokesOf(feed.ink()).map(({ points }) => points.at(-1)!.width! < 0.7 * points[0].width!)
  expect(areThin).toEqual([false, false, true])
})

it('previews with the pen of the sheet that the ink began on', () => {
  const feed = createInkFeed()
  const wide = { width: 1600, height: 200 }
  const widths = ['', sampleSignature()].map((value, revision) => {
    feed.snapshot({ ...snapshotOf(value, revision), ...wide })
    feed.samples(writeBatch({ revision, offset: 0, samples: [{ x: 9, y: 9 }] }, wide))
    return strokesOf(feed.ink()).at(-1)!.points[0].width
  })
  expect(widths).toEqual([8, 4])
})

it('previews on the newest value, even under the same revision', () => {
  const feed = createInkFeed()
  const batches = batchesOf(10)
  for (const value of [crowded, sampleSignature(), '']) {
    feed.snapshot(snapshotOf(value))
    for (const batch of batches) feed.samples(batch)
    expect(feed.ink()).toBe(inkAfter(value, batches))
  }
})

/** A reporter that has had a snapshot of `value` and then these batches, a frame apart. */
function reportStroke(value: string, batches: Uint8Array[], onInk = vi.fn()) {
  vi.useFakeTimers()
  const onError = vi.fn()
  const reporter = createInkReporter(onInk, onError)
  reporter.snapshot(snapshotOf(value))
  for (const batch of batches) {
    vi.advanceTimersByTime(17)
    reporter.samples(batch)
  }
  return { reporter, onInk, onError }
}

it('reports every batch of an ordinary signature', () => {
  expect(reportStroke(sampleSignature(), batchesOf(60)).onInk).toHaveBeenCalledTimes(61)
})

it('reports fewer batches on a crowded pad, and always the last', () => {
  const batches = batchesOf(60)
  const { onInk } = reportStroke(crowded, batches)
  vi.runAllTimers()
  expect(onInk.mock.calls.length).toBeGreaterThan(3)
  expect(onInk.mock.calls.length).toBeLessThan(30)
  expect(onInk).toHaveBeenLastCalledWith(inkAfter(crowded, batches))
})

it("reports a snapshot's exact value at once, and no older preview after it", () => {
  const { reporter, onInk } = reportStroke(crowded, batchesOf(2))
  reporter.snapshot(snapshotOf(sampleSignature(), 2))
  vi.runAllTimers()
  expect(onInk.mock.calls).toEqual([[crowded], [inkAfter(crowded, batchesOf(1))], [sampleSignature()]])
})

it('reports nothing once stopped', () => {
  const { reporter, onInk } = reportStroke(crowded, batchesOf(2))
  reporter.stop()
  vi.runAllTimers()
  expect(onInk).toHaveBeenCalledTimes(2)
})

it('hands on what onInk throws, from a timer too', () => {
  const fails = vi.fn(() => {
    throw new Error('A fault of the app.')
  })
  const { onError } = reportStroke(crowded, batchesOf(2), fails)
  vi.runAllTimers()
  expect(onError).toHaveBeenCalledTimes(3)
})

it('gives a watcher the last ink before the end, and holds none for one without onInk', async () => {
  const { url, relay } = await startRelay()
  const { desktop, phone, id } = await pair(url)
  const heard: string[] = []
  const onEnd = vi.fn()
  vi.mocked(createInkFeed).mockClear()
  relay.watch(id, { onInk: (ink) => heard.push(ink), onEnd: (reason) => heard.push(reason) })
  relay.watch(id, { onEnd })
  expect(createInkFeed).toHaveBeenCalledTimes(1)

  // No rest ends by itself, so only the ending can bring the last ink.
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  const batches = batchesOf(20)
  phone.socket.emit('snapshot', snapshotOf(crowded))
  for (const batch of batches) phone.socket.emit('samples', batch)
  await phone.settle()
  desktop.socket.emit('close', { reason: 'cancelled' })
  await desktop.settle()
  expect(heard).toEqual([crowded, inkAfter(crowded, batches.slice(0, 1)), inkAfter(crowded, batches), 'cancelled'])
  expect(onEnd.mock.calls).toEqual([['cancelled']])
})
