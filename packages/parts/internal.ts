// What the other entry points share with the parts. It is not in the package's exports.
export { useField, type Field } from './context.js'
export { Control } from './control.js'
export { useCommitEffect, useLastingEffect } from './layout-effect.js'
export { resumedMethod, type PanelProps, type ResumableMethod, type SigningMethod } from './methods.js'
export { NameInput } from './name-input.js'
export { callHandler } from './own-handlers.js'
export type { SignaturePadHandle, SignaturePadProps } from './props.js'
export { FieldRoot, type BoundBlur } from './root.js'
export { useFieldState } from './use-field-state.js'
export { useOwnedPad, type OwnedPad } from './use-owned-pad.js'
export {
  signingOf,
  useSignature,
  type SignatureCanvasProps,
  type UseSignature,
  type UseSignatureOptions,
} from './use-signature.js'
