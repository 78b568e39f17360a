import type { Capture } from 'paraph/core'
import { corpusFolder, isHeldOut, readCorpus } from '../test/support/corpus.js'
import { generateCapture } from '../test/support/generated.js'

const corpus = readCorpus('tablet')

/** The SVC2004 tablet traces, or made-up ones where they are absent. */
export const traces: Capture[] = corpus.length
  ? corpus
  : Array.from({ length: 400 }, (_, seed) => generateCapture(seed))

/** Those that the codec was not fitted on. */
export const heldOut: Capture[] = corpus.length ? corpus.filter(isHeldOut) : traces

export const source: string = corpus.length
  ? `${corpus.length} signatures from SVC2004 (Yeung, Chang, Xiong, George, Kashi, Matsumoto and Rigoll, 2004).`
  : `No SVC2004 traces in ${corpusFolder} (set PARAPH_DATA), so these figures are from generated traces.`

/** `count` traces, spread over the writers. */
export const someTraces = (count: number): Capture[] =>
  Array.from({ length: count }, (_, index) => traces[Math.floor(((index + 0.5) * traces.length) / count)])
