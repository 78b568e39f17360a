import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureField } from 'paraph/form'
import type { SignatureLocale } from 'paraph/locales'
import { createSignatureStore } from 'paraph/store'
import { signatureSchema } from 'paraph/zod'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { z } from 'zod'

interface Props {
  messages: SignatureLocale
  send(values: object): void
}

const drafts = createSignatureStore({ name: 'paraph-playground', storage: 'session' })

export function WithDraft({ messages, send }: Props): ReactElement {
  const schema = z.object({ signature: signatureSchema({ messages }) })
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { signature: '' } })

  function submit(values: object): void {
    send(values)
    // This wipes the draft too.
    form.reset()
  }

  return (
    <form onSubmit={form.handleSubmit(submit)}>
      <SignatureField
        name="signature"
        control={form.control}
        store={drafts}
        label={messages.signature}
        messages={messages}
        required
      />
      <button type="submit">Send</button>
    </form>
  )
}
