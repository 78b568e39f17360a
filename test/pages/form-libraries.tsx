import { useFormik } from 'formik'
import { SignaturePad } from 'paraph'
import { SignatureError } from 'paraph/core'
import { useForm } from 'react-hook-form'
import { FormikConsent } from 'recipe:formik'
import { TanStackConsent } from 'recipe:tanstack-form'
import { save } from './backend.js'

const errors = (window.errors = [])
const onError = (error) => errors.push({ isSignatureError: error instanceof SignatureError, message: error.message })

export const Formik = () => <FormikConsent send={save} />

export const TanStack = () => <TanStackConsent send={save} />

export function SpreadFieldProps() {
  const form = useFormik({ initialValues: { signature: '' }, onSubmit: save })
  return <SignaturePad {...form.getFieldProps('signature')} onError={onError} />
}

export function SpreadRegister() {
  const form = useForm({ defaultValues: { signature: '' } })
  return <SignaturePad {...form.register('signature')} onError={onError} />
}
