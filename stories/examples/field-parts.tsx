import { useSignatureField } from 'paraph/form'
import * as Signature from 'paraph/parts'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'

export function PartsForm(): ReactElement {
  const form = useForm({ defaultValues: { signature: '' } })
  const field = useSignatureField({ name: 'signature', control: form.control, required: true })
  return (
    <form onSubmit={form.handleSubmit((data) => console.log(data))}>
      <Signature.RootProvider value={field} style={{ display: 'grid', gap: 8, justifyItems: 'start' }}>
        <Signature.Label>Signature</Signature.Label>
        <Signature.Canvas style={{ width: '100%', height: 160, outline: '1px solid gray', borderRadius: 8 }} />
        <Signature.Clear />
        <Signature.Error />
      </Signature.RootProvider>
      <button type="submit">Send</button>
    </form>
  )
}
