// What `upload` shares with the tracer, kept apart from what a typed name loads. It is not in the package's exports.
export type { Mark, Verdict } from './marks.js'
export { readView, sizeOf, viewOf, type Pixels, type Region, type View } from './pixels.js'
export { DEFAULT_SENSITIVITY, OVERVIEW_SIDE, tracePhoto, type Tracing } from './trace-photo.js'
