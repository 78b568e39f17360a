export type { DraftStorage } from './storage.js'
export {
  createSignatureStore,
  type SignatureStore,
  type SignatureStoreOptions,
  type SignatureStoreState,
} from './store.js'
