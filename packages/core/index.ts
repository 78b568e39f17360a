export { createBus, type Bus, type ListenOptions } from './bus/bus.js'
export { checkSignature, type CheckOptions, type RefusalReason, type SignatureCheck } from './check/check.js'
export { hasEnoughInk } from './check/ink-rule.js'
export { measure, type Measurement } from './check/measure.js'
export { decode } from './codec/decode.js'
export { encode, encodeBytes, type Encoding } from './codec/encode.js'
export type { Bounds } from './geometry/extent.js'
export { createSignature, type Capture } from './ink/create-signature.js'
export type { CaptureOptions, PenOptions } from './ink/pen.js'
export type { Shortcuts } from './input/keys.js'
export type { PointerType } from './input/contact.js'
export { SignatureError, type SignatureErrorCode } from './model/errors.js'
export type {
  Detail,
  DrawnSignature,
  ImageSignature,
  Outlines,
  Point,
  Sample,
  Signature,
  SignatureInput,
  Stroke,
  TypedSignature,
} from './model/signature.js'
export { createTypedSignature } from './model/typed.js'
export { createPad } from './pad/pad.js'
export type { Pad, PadEvents, PadExportOptions, PadOptions, PadState, ValueFormat } from './pad/types.js'
export type { RenderOptions } from './render/frame.js'
export { toPaths, type SignaturePaths } from './render/paths.js'
export { toBlob, toDataURL, type ExportOptions, type ImageType } from './render/raster.js'
export { toSVG } from './render/svg.js'
export { createReplay, type Replay, type ReplayOptions } from './replay/replay.js'
