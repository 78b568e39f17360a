import { SignaturePad, type PanelProps, type SigningMethod } from 'paraph'
import { createTypedSignature } from 'paraph/core'
import type { SignatureLocale } from 'paraph/locales'
import type { ReactElement } from 'react'

function InitialsPanel({ sign }: PanelProps): ReactElement {
  return (
    <button type="button" onClick={() => sign(createTypedSignature('A. B.'))}>
      Sign as A. B.
    </button>
  )
}

const initials: SigningMethod = { id: 'initials', label: 'Initials', Panel: InitialsPanel }

export function WithOwnMethod({ messages }: { messages: SignatureLocale }): ReactElement {
  return <SignaturePad name="signature" label={messages.signature} messages={messages} methods={['draw', initials]} />
}
