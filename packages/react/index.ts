'use client'

export type { SignatureMessages } from 'paraph/core/internal'
export {
  useSignature,
  type PanelProps,
  type SignatureCanvasProps,
  type SignaturePadHandle,
  type SignaturePadProps,
  type SigningMethod,
  type UseSignature,
  type UseSignatureOptions,
} from 'paraph/parts/internal'
export { SignatureDialog } from './dialog/signature-dialog.js'
export { saved } from './saved.js'
export { SignaturePad } from './signature-pad.js'
export { SignatureView, type SignatureViewProps } from './signature-view.js'
export type { ReplayControls } from './use-replay.js'
