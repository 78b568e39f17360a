import { saved, SignaturePad, SignatureView, type SignaturePadProps } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { upload } from 'paraph/upload'
import { useState, type FormEvent, type ReactElement } from 'react'

// The saved signature is the desk's own stamp.
export const WAYS = ['draw', 'type', upload(), saved([sampleSignature({ penColor: 'royalblue' })])] as const

export function Kiosk({ methods = WAYS, messages }: Pick<SignaturePadProps, 'methods' | 'messages'>): ReactElement {
  const [visitors, setVisitors] = useState<string[]>([])

  function signIn(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = event.currentTarget
    setVisitors([...visitors, new FormData(form).get('signature') as string])
    // The next person finds nothing of the last one.
    form.reset()
  }

  return (
    <form onSubmit={signIn} style={{ display: 'grid', gap: 12 }}>
      <SignaturePad
        name="signature"
        label="Visitor's signature"
        methods={methods}
        messages={messages}
        autoComplete="off"
        required
      />
      <button type="submit">Sign in</button>
      <ol aria-label="Signed in today">
        {visitors.map((value, index) => (
          <li key={index}>
            <SignatureView value={value} height={48} />
          </li>
        ))}
      </ol>
    </form>
  )
}
