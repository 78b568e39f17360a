// What the components share with the hooks. It is not in the package's exports.
export { useCommitEffect, useLastingEffect } from './layout-effect.js'
export { callHandler, propsOf } from './own-handlers.js'
export { useOwnedPad, type OwnedPad } from './use-owned-pad.js'
export {
  signingOf,
  useSignature,
  type SignatureActions,
  type SignatureCanvasProps,
  type UseSignature,
  type UseSignatureOptions,
} from './use-signature.js'
