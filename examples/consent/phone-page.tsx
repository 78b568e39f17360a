import { RemoteSignaturePad } from 'paraph/live'
import { useSyncExternalStore, type ReactElement } from 'react'
import { TERMS } from './consent.js'

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

/** What the QR code opens. The token is in the fragment, which no server or log sees. */
export function PhonePage(): ReactElement {
  const token = useSyncExternalStore(onHashChange, () => location.hash.slice(1))
  return (
    <main>
      <h1>Consent</h1>
      <RemoteSignaturePad url={location.origin} token={token} label="Signature" description={TERMS} />
    </main>
  )
}
