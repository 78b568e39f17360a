import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureDialog } from 'paraph'
import { SignatureField } from 'paraph/form'
import { signatureSchema } from 'paraph/zod'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { z } from 'zod'

const schema = z.object({ signature: signatureSchema() })

export function DialogForm(): ReactElement {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { signature: '' } })
  return (
    <form onSubmit={form.handleSubmit((data) => console.log(data))}>
      <SignatureField as={SignatureDialog} name="signature" control={form.control} label="Signature" required />
      <button type="submit">Send</button>
    </form>
  )
}
