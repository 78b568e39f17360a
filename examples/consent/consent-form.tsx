import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureField } from 'paraph/form'
import { phone } from 'paraph/live'
import { createSignatureStore } from 'paraph/store'
import { useEffect, type ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { consentSchema, type Consent } from './consent.js'

const useDraft = createSignatureStore({ name: 'consent' })
const methods = ['draw', 'type', phone({ url: location.origin, link: (token) => `/sign#${token}` })] as const

export function ConsentForm({ send }: { send(consent: Consent): Promise<void> }): ReactElement {
  const form = useForm({ resolver: zodResolver(consentSchema), defaultValues: { signerName: '', signature: '' } })
  const { signerName, setSignerName } = useDraft()
  const { errors, isSubmitting } = form.formState
  useEffect(() => form.setValue('signerName', signerName), [form, signerName])

  // A reset wipes the draft too. After a failure, both stay.
  const submit = form.handleSubmit((consent) =>
    send(consent).then(
      () => form.reset(),
      ({ message }: Error) => form.setError('root', { message }),
    ),
  )

  return (
    <form onSubmit={submit}>
      <label>
        Full name
        <input {...form.register('signerName', { onChange: ({ target }) => setSignerName(target.value) })} />
      </label>
      <SignatureField
        name="signature"
        control={form.control}
        store={useDraft}
        label="Signature"
        methods={methods}
        required
      />
      <p role="alert">{errors.signerName?.message ?? errors.root?.message}</p>
      <button disabled={isSubmitting}>I agree</button>
    </form>
  )
}
