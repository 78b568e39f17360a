export {
  DEFAULT_EPSILON,
  DEFAULT_SPLINE_TENSION,
  Encoding,
  Format,
  MAGIC,
  MAX_TOTAL_POINTS,
  V1_CANVAS_HEIGHT,
  V1_CANVAS_WIDTH,
  VERSION,
  type EncodingType,
  type FormatType,
  type Point,
  type Stroke,
} from './constants.js'
export type { EncodeStats } from './deltas.js'
export { computeCRC8 } from './envelope.js'
export {
  DeserializationErrorCode,
  SignatureDeserializationError,
  SignatureError,
  SignatureValidationError,
} from './errors.js'
export { SignatureV1Internals, type DeltaFrequencies } from './internals.js'
export type { RenderOptions } from './render.js'
export { Signature, type SignatureOptions } from './signature.js'
export { simplifyPolyline } from './simplify.js'
export { base64Decode, base64Encode, z85Decode, z85Encode } from './text.js'
