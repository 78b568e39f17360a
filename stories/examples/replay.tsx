import { SignatureView, type ReplayControls } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { useRef, type ReactElement } from 'react'

// With detail="full", a value keeps the signer's own timing.
const value = sampleSignature({ detail: 'full' })

export function Replayed(): ReactElement {
  const player = useRef<ReplayControls>(null)
  return (
    <>
      <SignatureView ref={player} value={value} height={120} replay style={{ display: 'block' }} />
      <button onClick={() => player.current?.play()}>Play again</button>
    </>
  )
}
