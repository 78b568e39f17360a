// What the components share with the hooks. It is not in the package's exports.
export { useCommitEffect, useLastingEffect } from './layout-effect.js'
export { callHandler, callOwnHandler, declareProps } from './own-handlers.js'
export { useOwnedPad } from './use-owned-pad.js'
export {
  BINDING,
  signatureOf,
  useSignature,
  type Binding,
  type SignatureActions,
  type SignatureCanvasProps,
  type UseSignature,
  type UseSignatureOptions,
} from './use-signature.js'
