import { zodResolver } from '@hookform/resolvers/zod'
import { SignatureField } from 'paraph/form'
import { phone } from 'paraph/live'
import { createSignatureStore } from 'paraph/store'
import { useEffect, type ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { consentSchema } from './consent.js'
import { send } from './send.js'

const useDraft = createSignatureStore({ name: 'consent' })
const methods = ['draw', 'type', phone({ url: location.origin, link: (token) => `/sign#${token}` })] as const

export function ConsentForm({ onStored }: { onStored(record: string): void }): ReactElement {
  const form = useForm({ resolver: zodResolver(consentSchema), defaultValues: { signerName: '', signature: '' } })
  const { signerName, setSignerName } = useDraft()
  const { errors, isSubmitting } = form.formState
  useEffect(() => form.setValue('signerName', signerName), [form, signerName])

  const submit = form.handleSubmit(async (consent) => {
    try {
      const record = await send(consent)
      // A reset wipes the draft too. After a failure, both stay.
      form.reset()
      onStored(record)
    } catch (error) {
      form.setError('root', { message: (error as Error).message })
    }
  })

  return (
    <form onSubmit={submit}>
      <label>
        Full name
        <input
          autoComplete="off"
          readOnly={isSubmitting}
          {...form.register('signerName', { onChange: ({ target }) => setSignerName(target.value) })}
        />
      </label>
      <SignatureField
        name="signature"
        control={form.control}
        store={useDraft}
        label="Signature"
        methods={methods}
        autoComplete="off"
        readOnly={isSubmitting}
        required
      />
      <p role="alert">{errors.signerName?.message ?? errors.root?.message}</p>
      <button className="main" disabled={isSubmitting}>
        {isSubmitting ? 'Sending…' : 'I agree'}
      </button>
    </form>
  )
}
