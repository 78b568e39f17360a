// What the other entry points share with the React layer. It is not in the package's exports.
export { useCommitEffect } from './layout-effect.js'
export { resolveMessages } from './messages.js'
