'use client'

export type { SignatureMessages } from 'paraph/core/internal'
export { SignaturePad } from './signature-pad.js'
export type { SignaturePadHandle, SignaturePadProps } from './signature-pad-props.js'
export { SignatureView, type SignatureViewProps } from './signature-view.js'
export type { ReplayControls } from './use-replay.js'
export {
  useSignature,
  type SignatureCanvasProps,
  type UseSignature,
  type UseSignatureOptions,
} from './use-signature.js'
