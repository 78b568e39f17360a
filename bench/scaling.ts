import { importSignature, toSignaturePadData } from 'paraph/compat'
import {
  createPad,
  createReplay,
  createSignature,
  decode,
  encode,
  measure,
  toPaths,
  toSVG,
  type Sample,
} from 'paraph/core'
import { printTable } from './table.js'

// The lines are short enough, and the pen below fine enough, to stay within the limits on density.
const SHAPES: Record<string, (index: number, count: number) => [number, number]> = {
  scribble: (index) => [250 + 200 * Math.sin(index / 310), 100 + 90 * Math.sin(index / 170)],
  zigzag: (index, count) => [10 + (480 * index) / count, index % 2 ? 99.75 : 100.25],
  spiral: (index, count) => [
    250 + (10 + (85 * index) / count) * Math.cos(index / 180),
    100 + (10 + (85 * index) / count) * Math.sin(index / 180),
  ],
}

function stepsFor(samples: Sample[]): Record<string, () => unknown> {
  const capture = { width: 500, height: 200, strokes: [samples] }
  const signature = createSignature(capture, { detail: 'full', minWidth: 0.25, maxWidth: 0.5 })
  const value = encode(signature)
  const foreign = toSignaturePadData(signature)
  return {
    "createSignature 'shape'": () => createSignature(capture, { detail: 'shape' }),
    "createSignature 'ink'": () => createSignature(capture),
    'a pad, fed': () => {
      const pad = createPad(null)
      pad.beginStroke(samples[0])
      for (const sample of samples.slice(1)) pad.updateStroke(sample)
      pad.endStroke()
      return pad
    },
    encode: () => encode(signature),
    decode: () => decode(value),
    measure: () => measure(signature),
    toSVG: () => toSVG(signature),
    toPaths: () => toPaths(signature),
    createReplay: () => createReplay(signature).frameAt(samples.length * 5),
    toSignaturePadData: () => toSignaturePadData(signature),
    importSignature: () => importSignature(foreign),
  }
}

/** The best of three times in ms, and the bytes that the result keeps alive. */
function cost(step: () => unknown): { ms: number; bytes: number } {
  const runs = [0, 1, 2].map(() => {
    gc!()
    const [start, heap] = [performance.now(), process.memoryUsage().heapUsed]
    const result = step()
    const ms = performance.now() - start
    gc!()
    return { ms, bytes: process.memoryUsage().heapUsed - heap, result }
  })
  return { ms: Math.min(...runs.map(({ ms }) => ms)), bytes: runs[2].bytes }
}

export function benchScaling(): void {
  const results = Object.values(SHAPES).map((shape) =>
    [10_000, 100_000].map((count) => {
      const samples = Array.from({ length: count }, (_, index) => ({
        x: shape(index, count)[0],
        y: shape(index, count)[1],
        t: index * 10,
      }))
      return Object.entries(stepsFor(samples)).map(([name, step]) => ({ name, ...cost(step) }))
    }),
  )
  const worst = (
    pick: (small: { ms: number; bytes: number }, large: { ms: number; bytes: number }) => number,
    index: number,
  ): number => Math.max(...results.map(([small, large]) => pick(small[index], large[index])))
  printTable(
    'From 10,000 to 100,000 points: the worst of a scribble, a zigzag and a spiral',
    results[0][0].map(({ name }, index) => ({
      Function: name,
      'At 100,000, ms': worst((_, large) => large.ms, index),
      'Time grows': worst((small, large) => large.ms / small.ms, index),
      // Below this, the heap's own noise is larger than the result.
      'Memory kept grows':
        worst((small, large) => (small.bytes > 100_000 ? large.bytes / small.bytes : 0), index) || 'too little to tell',
    })),
  )
}
