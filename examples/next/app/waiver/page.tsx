'use client'

import { SignaturePad } from 'paraph'
import { useActionState, type ReactElement } from 'react'
import { signWaiver } from './actions'

// React resets the form when the action ends, which empties the pad for the next signer.
export default function Waiver(): ReactElement {
  const [outcome, action, isPending] = useActionState(signWaiver, {})
  return (
    <form action={action}>
      <SignaturePad name="signature" label="Signature" required />
      <button disabled={isPending}>Send</button>
      {outcome.error && <p role="alert">{outcome.error}</p>}
      {outcome.picture && <img src={outcome.picture} alt="The last signature" />}
    </form>
  )
}
