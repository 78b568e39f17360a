import { useSignatureField } from 'paraph/form'
import type { SignatureLocale } from 'paraph/locales'
import * as Signature from 'paraph/parts'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'

interface Props {
  messages: SignatureLocale
  send(values: object): void
}

export function PartsForm({ messages, send }: Props): ReactElement {
  const form = useForm({ defaultValues: { signature: '' } })
  const field = useSignatureField({ name: 'signature', control: form.control, required: true, messages })
  return (
    <form onSubmit={form.handleSubmit(send)}>
      <Signature.RootProvider value={field} style={{ display: 'grid', gap: 8, justifyItems: 'start' }}>
        <Signature.Label>{messages.signature}</Signature.Label>
        <Signature.Canvas style={{ width: '100%', height: 160, outline: '1px solid gray', borderRadius: 8 }} />
        <Signature.Clear />
        <Signature.Error />
      </Signature.RootProvider>
      <button type="submit">Send</button>
    </form>
  )
}
