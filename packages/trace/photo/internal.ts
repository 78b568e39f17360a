// What `upload` shares with the tracer, kept apart from what a typed name loads. It is not in the package's exports.
export { sizeOf, type Pixels, type Region, type View } from './pixels.js'
export { DEFAULT_SENSITIVITY, tracePhoto, type Miss, type Tracing } from './trace-photo.js'
