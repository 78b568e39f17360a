// What the other entry points share with the React layer. It is not in the package's exports.
export { useCommitEffect, useLastingEffect } from './layout-effect.js'
export { callHandler } from './own-handlers.js'
