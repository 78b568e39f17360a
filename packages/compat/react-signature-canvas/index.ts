'use client'

export type { LegacyPad as SignaturePad } from './legacy-pad.js'
export type { LegacyOptions as SignaturePadOptions } from './options.js'
export type { FromDataURLOptions } from './placement.js'
export type { LegacyPoint, Point } from './point-groups.js'
export {
  SignatureCanvas,
  SignatureCanvas as default,
  type SignatureCanvasProps as ReactSignatureCanvasProps,
  type SignatureCanvasProps,
} from './signature-canvas.js'
