'use client'

export type { LiveStatus } from './desktop.js'
export type { Refusal, RefusalCode } from './protocol.js'
export type { RemoteMessages } from './remote-messages.js'
export { RemoteSignaturePad, type RemoteSignaturePadProps } from './remote-signature-pad.js'
export type { SignerStatus } from './signer.js'
export type { UseLiveSignature } from './use-desktop.js'
export { useLiveSignature, type UseLiveSignatureOptions } from './use-live-signature.js'
