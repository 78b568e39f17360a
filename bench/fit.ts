// Fits the codec's predictor on writers 1 to 10 and prints its weights. The other writers are only reported on.
import { createSignature, encodeBytes, type Capture, type Detail } from 'paraph/core'
import { codeBody } from '../packages/core/codec/body.js'
import { pack } from '../packages/core/codec/pack.js'
import { LEVEL_WEIGHTS, PATH_WEIGHTS } from '../packages/core/codec/weights.js'
import { corpusFolder, isHeldOut, readCorpus } from '../test/support/corpus.js'
import { median } from './statistics.js'

const tablet = readCorpus('tablet')
if (!tablet.length) throw new Error(`Fitting needs the traces, and there are none in ${corpusFolder}.`)

/** As a mouse would report it: whole pixels, at about 60 Hz with jitter. */
const asMouse = (capture: Capture): Capture => ({
  ...capture,
  strokes: capture.strokes.map((samples) =>
    samples
      .filter((_, index) => index % 2 === 0)
      .map(({ x, y }, index) => ({ x: Math.round(x), y: Math.round(y), t: index * 16.7 + Math.sin(x) })),
  ),
})

const fitted = tablet.filter((trace) => !isHeldOut(trace))
const training = [...fitted, ...fitted.filter((_, index) => index % 8 === 0).map(asMouse), ...readCorpus('pressure')]

/** These make a guess, and may be negative. The others make a scale. */
const SIGNED = new Set(['last', 'second', 'third', 'turning', 'carry', 'pace'])

/** Moves one weight at a time while that saves bits. */
function fit(detail: Detail, groups: object[]): void {
  const packed = training.map((capture) => pack(createSignature(capture, { detail })))
  function cost(): number {
    let bits = 0
    const count = (chance: number, answer: boolean): boolean => {
      bits -= Math.log2((answer ? chance : 4096 - chance) / 4096)
      return answer
    }
    for (const body of packed) codeBody(count, body)
    return bits
  }
  let best = cost()
  for (const stride of [32, 16, 8, 4, 4, 2, 1]) {
    for (const weights of groups as Record<string, number>[]) {
      for (const name in weights) {
        for (const step of [stride, -stride]) {
          for (;;) {
            weights[name] += step
            const bits = !SIGNED.has(name) && weights[name] < 0 ? Infinity : cost()
            if (bits > best - 8) break
            best = bits
          }
          weights[name] -= step
        }
      }
    }
  }
  const size = (traces: Capture[]): number =>
    median(traces.map((t) => encodeBytes(createSignature(t, { detail })).length))
  console.log(`${detail}: ${size(fitted)} B on writers 1-10, ${size(tablet.filter(isHeldOut))} B on the others`)
}

fit('shape', [PATH_WEIGHTS.fixed])
fit('ink', [PATH_WEIGHTS.varying, LEVEL_WEIGHTS.width])
fit('full', [PATH_WEIGHTS.sampled, LEVEL_WEIGHTS.sampledWidth, LEVEL_WEIGHTS.time, LEVEL_WEIGHTS.pressure])
console.log(JSON.stringify({ PATH_WEIGHTS, LEVEL_WEIGHTS }))
