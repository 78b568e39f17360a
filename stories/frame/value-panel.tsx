import { SignatureView } from 'paraph'
import { checkSignature } from 'paraph/core'
import type { ReactElement } from 'react'

const MOST_SHOWN = 420

/** A value, and the picture that is drawn back from it. */
export function ValuePanel({ title, value }: { title: string; value: string }): ReactElement {
  const isInk = checkSignature(value, { minInk: 0 }).ok
  return (
    <div className="value-panel">
      <p>
        <strong>{title}</strong>{' '}
        {isInk && <span className="quiet">{value.length.toLocaleString('en')} characters</span>}
      </p>
      <code className="value">{value.length > MOST_SHOWN ? `${value.slice(0, MOST_SHOWN)}…` : value || "''"}</code>
      {isInk && (
        <SignatureView className="picture" value={value} width={480} height={130} label={`Drawn back: ${title}`} />
      )}
    </div>
  )
}
