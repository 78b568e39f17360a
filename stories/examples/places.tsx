import '@fontsource/great-vibes'
import { Signer, SignHere, useSigner } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import type { ReactElement } from 'react'

const CLAUSES = ['The rent is paid by the third of each month.', 'The house is quiet after ten at night.']

function Buttons(): ReactElement {
  const { remaining, next } = useSigner()
  return (
    <div className="row">
      <button type="button" onClick={next} disabled={!remaining}>
        Next ({remaining} left)
      </button>
      <button type="submit">Finish</button>
      <button type="reset">Reset</button>
    </div>
  )
}

export function Lease({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <form method="post">
      <Signer name="Your Name" fonts={['Great Vibes']} messages={messages}>
        {CLAUSES.map((clause, index) => (
          <div key={clause} style={{ display: 'grid', grid: '48px / 1fr 104px', alignItems: 'center', gap: 16 }}>
            {clause}
            <SignHere name={`clause${index + 1}`} kind="initials" description={clause} required />
          </div>
        ))}
        <SignHere name="signature" style={{ width: 240, height: 72 }} required />
        <Buttons />
      </Signer>
    </form>
  )
}
