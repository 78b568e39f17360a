'use client'

export type { SignatureMessages } from 'paraph/field/internal'
export {
  useSignature,
  type SignatureCanvasProps,
  type UseSignature,
  type UseSignatureOptions,
} from 'paraph/hooks/internal'
export type { PanelProps, SignaturePadHandle, SignaturePadProps, SigningMethod } from 'paraph/parts/internal'
export { SignatureDialog } from './dialog/signature-dialog.js'
export { SignHere } from './places/sign-here.js'
export { Signer, useSigner, type SignerProps, type UseSigner } from './places/signer.js'
export { saved } from './saved.js'
export { SignaturePad } from './signature-pad.js'
export { SignatureView, type SignatureViewProps } from './signature-view.js'
export type { ReplayControls } from './use-replay.js'
