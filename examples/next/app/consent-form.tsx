'use client'

import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureField } from 'paraph/form'
import { createSignatureStore } from 'paraph/store'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { schema } from './schema'

const useDraft = createSignatureStore({ name: 'consent' })

export function ConsentForm(): ReactElement {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { signature: '' } })
  const submit = form.handleSubmit(async (data) => {
    const response = await fetch('/api/consent', { method: 'POST', body: JSON.stringify(data) })
    if (response.ok) form.reset()
    else form.setError('signature', { message: await response.text() })
  })
  return (
    <form onSubmit={submit}>
      <SignatureField name="signature" control={form.control} store={useDraft} label="Signature" required />
      <button>Send</button>
    </form>
  )
}
