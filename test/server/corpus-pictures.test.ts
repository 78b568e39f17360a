import { createSignature, encode, toSVG } from 'paraph/core'
import { inspectSignature, toImage } from 'paraph/server'
import { describe, expect, it } from 'vitest'
import { corpusFolder, readCorpus } from '../support/corpus.js'
import { dataUrlOf } from '../support/images.js'

// Every tenth signature keeps `npm test` quick. PARAPH_CORPUS=all takes them all.
const step = process.env.PARAPH_CORPUS === 'all' ? 1 : 10
const traces = [...readCorpus('tablet'), ...readCorpus('pressure')].filter((_, index) => index % step === 0)

describe.skipIf(!traces.length)(`the SVC2004 signatures in ${corpusFolder}`, () => {
  it.each(['value', 'image/png', 'image/jpeg', 'image/svg+xml'] as const)('pass inspection as %s', async (type) => {
    const refused = []
    for (const trace of traces) {
      const signature = createSignature(trace)
      const options = { contentFit: false }
      let value = encode(signature)
      if (type === 'image/svg+xml') value = dataUrlOf(toSVG(signature, options), type)
      else if (type !== 'value') value = dataUrlOf(await toImage(signature, { ...options, type }), type)
      if (!(await inspectSignature(value)).ok) refused.push(trace.id)
    }
    expect(refused).toEqual([])
  })
})
