import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureDialog } from 'paraph'
import { SignatureField } from 'paraph/form'
import type { SignatureLocale } from 'paraph/locales'
import { signatureSchema } from 'paraph/zod'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { z } from 'zod'

interface Props {
  messages: SignatureLocale
  send(values: object): void
}

export function DialogForm({ messages, send }: Props): ReactElement {
  const schema = z.object({ signature: signatureSchema({ messages }) })
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { signature: '' } })
  return (
    <form onSubmit={form.handleSubmit(send)}>
      <SignatureField
        as={SignatureDialog}
        name="signature"
        control={form.control}
        label={messages.signature}
        messages={messages}
        required
      />
      <button type="submit">Send</button>
    </form>
  )
}
