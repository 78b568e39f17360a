'use client'

export type { SignatureFieldOptions, SignatureFieldPath } from './options.js'
export { SignatureField, type SignatureFieldProps } from './signature-field.js'
export { useSignatureField, type UseSignatureField, type UseSignatureFieldOptions } from './use-signature-field.js'
