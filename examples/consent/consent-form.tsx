import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureField } from 'paraph/form'
import { createSignatureStore } from 'paraph/store'
import { useEffect, useState, type ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { consentSchema, type Consent } from './consent.js'
import { OnYourPhone } from './on-your-phone.js'

const useDraft = createSignatureStore({ name: 'consent' })

export function ConsentForm({ send }: { send(consent: Consent): Promise<void> }): ReactElement {
  const form = useForm({ resolver: zodResolver(consentSchema), defaultValues: { signerName: '', signature: '' } })
  const { signerName, setSignerName } = useDraft()
  const { errors, isSubmitting } = form.formState
  useEffect(() => form.setValue('signerName', signerName), [form, signerName])

  const [sent, setSent] = useState(0)

  // A reset wipes the draft too. After a failure, both stay.
  const submit = form.handleSubmit((consent) =>
    send(consent).then(
      () => {
        form.reset()
        setSent(sent + 1)
      },
      ({ message }: Error) => form.setError('root', { message }),
    ),
  )

  return (
    <form onSubmit={submit}>
      <label>
        Full name
        <input {...form.register('signerName', { onChange: ({ target }) => setSignerName(target.value) })} />
      </label>
      <SignatureField name="signature" control={form.control} store={useDraft} label="Signature" required />
      <OnYourPhone
        key={sent}
        onComplete={(value) => form.setValue('signature', value, { shouldDirty: true, shouldValidate: true })}
      />
      <p role="alert">{errors.signerName?.message ?? errors.root?.message}</p>
      <button disabled={isSubmitting}>I agree</button>
    </form>
  )
}
