import { SignaturePad } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import { useState, type ReactElement } from 'react'

export function Controlled({ messages }: { messages: SignatureLocale }): ReactElement {
  const [value, setValue] = useState('')
  const description = `The value has ${value.length} characters.`
  return (
    <SignaturePad
      label={messages.signature}
      messages={messages}
      description={description}
      value={value}
      onChange={setValue}
    />
  )
}
