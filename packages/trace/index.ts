export type { Pixels } from './photo/pixels.js'
export { traceSignature, type TraceOptions } from './trace-signature.js'
