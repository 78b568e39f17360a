'use client'

export type { LegacyOptions as SignaturePadOptions, LegacyPoint } from './options.js'
export { SignatureCanvas, SignatureCanvas as default, type SignatureCanvasProps } from './signature-canvas.js'
