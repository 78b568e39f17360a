import { createTypedSignature } from 'paraph/core'
import { useState, type InputHTMLAttributes, type ReactElement } from 'react'
import type { UseSignature } from './use-signature.js'

function storedForm(text: string): string {
  try {
    const signature = createTypedSignature(text)
    return signature.kind === 'typed' ? signature.text : ''
  } catch {
    return text
  }
}

/** The box in which a name is typed. */
export function NameInput({
  signing,
  ...attributes
}: { signing: UseSignature } & InputHTMLAttributes<HTMLInputElement>): ReactElement {
  const stored = signing.signature.kind === 'typed' ? signing.signature.text : ''
  // The value is trimmed, but the space just typed between two names has to stay in the box.
  const [draft, setDraft] = useState(stored)
  return (
    <input
      className="paraph-name"
      dir="auto"
      autoComplete="name"
      spellCheck={false}
      {...attributes}
      value={storedForm(draft) === stored ? draft : stored}
      onChange={({ target }) => {
        setDraft(target.value)
        signing.setText(target.value)
      }}
    />
  )
}
