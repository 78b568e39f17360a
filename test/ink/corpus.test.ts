import { createSignature, decode, encode, encodeBytes, hasEnoughInk, toSVG, type Detail } from 'paraph/core'
import { describe, expect, it } from 'vitest'
import { median } from '../../bench/statistics.js'
import { corpusFolder, readCorpus } from '../support/corpus.js'
import { errorOf } from '../support/deviation.js'

const tablet = readCorpus('tablet')
const all = [...tablet, ...readCorpus('pressure')]
if (!all.length) console.log(`No SVC2004 traces in ${corpusFolder}, so the corpus tests are skipped. Set PARAPH_DATA.`)

describe.skipIf(!all.length)('on the SVC2004 traces', () => {
  it.each<[Detail, number, number]>([
    ['shape', 2, 105],
    ['ink', 0.5, 250],
    ['full', 0.25, 450],
  ])('%s stays within %s px, saves exactly, and has a median of at most %s bytes', (detail, tolerance, budget) => {
    const signatures = all.map((trace) => createSignature(trace, { detail }))
    signatures.forEach((signature, index) => {
      expect(errorOf(all[index].strokes, signature), all[index].id).toBeLessThanOrEqual(tolerance)
      expect(decode(encode(signature))).toStrictEqual(signature)
      expect(hasEnoughInk(signature)).toBe(true)
    })
    expect(
      median(signatures.slice(0, tablet.length).map((signature) => encodeBytes(signature).length)),
    ).toBeLessThanOrEqual(budget)
  })

  it('the median SVG is at most 10 kB', () => {
    expect(median(tablet.map((trace) => toSVG(createSignature(trace)).length))).toBeLessThanOrEqual(10_000)
  })
})
