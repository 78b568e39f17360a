export type { AccessRequest, RelayOptions } from './options.js'
export { attachRelay, type Relay } from './relay.js'
export type { SigningWatcher } from './watchers.js'
