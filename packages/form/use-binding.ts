import type { SignatureMessages } from 'paraph'
import { checkSignature, SignatureError } from 'paraph/core'
import { messageFor, resolveMessages, termsFor } from 'paraph/field/internal'
import { useEffect, useSyncExternalStore } from 'react'
import {
  useController,
  useFormContext,
  type Control,
  type ControllerFieldState,
  type ControllerRenderProps,
} from 'react-hook-form'
import { draftOf, linkOf } from './drafts.js'
import { checkVersion, defaultValueOf, formValueOf, setFormValue } from './internals.js'
import type { SignatureFieldOptions } from './options.js'
import { useResets, type FieldTarget } from './use-resets.js'

/** A form field, ready for a pad. */
export interface Binding {
  field: ControllerRenderProps
  fieldState: ControllerFieldState
  value: string
  required: boolean
  errorMessage: string | undefined
  onChange(value: string): void
  /** Hands the form its pad. Call it at every commit, since a reset forgets it. */
  connect(target: FieldTarget): void
}

function inkRule(minInk: number | undefined, required: boolean, messages: SignatureMessages) {
  return (value: string | null | undefined): string | true => {
    const check = checkSignature(value, { minInk })
    if (check.ok) return true
    return (!required && check.reason !== 'badValue') || messageFor(check.reason, messages)
  }
}

const noStore = () => (): void => {}

/** Binds a pad to its form and its store. */
export function useBinding(options: SignatureFieldOptions): Binding {
  const { name, rules = {}, store, defaultValue, disabled, shouldUnregister } = options
  const context = useFormContext() as { control: Control } | null
  const control = options.control ?? context?.control
  if (!control)
    throw new SignatureError('invalid', `The signature field "${name}" needs a control prop or a FormProvider.`)
  checkVersion(control)
  const { messages, minInk } = termsFor(options, resolveMessages(options.messages))
  const demand = rules.required ?? options.required ?? false
  const required = !!(typeof demand === 'object' ? demand.value : demand)
  const own = typeof rules.validate === 'function' ? { validate: rules.validate } : rules.validate
  const validate = { signature: inkRule(minInk, required, messages), ...own }
  const firstValue = (): string => defaultValueOf(control, name) ?? defaultValue ?? ''
  const wasUnset = formValueOf(control, name) === undefined
  const { field, fieldState } = useController({
    name,
    control,
    defaultValue,
    disabled,
    shouldUnregister,
    rules: { ...rules, required: demand, validate },
  })
  // When a reset has left the field out, some versions register it again with the value that it had at mount.
  if (wasUnset && formValueOf(control, name)) setFormValue(control, name, firstValue())
  const value = formValueOf(control, name) ?? ''
  const connect = useResets(control, field, () => {
    setFormValue(control, name, firstValue())
    if (store) linkOf(control, store).forget(name)
  })

  useSyncExternalStore(
    store?.subscribe ?? noStore,
    () => (store ? draftOf(store, name) : ''),
    () => '',
  )
  useEffect(() => {
    // A locked signature is never replaced by a draft.
    const draft = store && !field.disabled && !options.readOnly ? linkOf(control, store).pull(name) : undefined
    if (draft !== undefined) field.onChange(draft)
  })

  const { error } = fieldState
  return {
    field,
    fieldState,
    connect,
    value,
    required,
    errorMessage: error && (error.message || (error.type === 'required' ? messages.required : messages.invalid)),
    onChange(next) {
      field.onChange(next)
      if (store) linkOf(control, store).push()
      options.onChange?.(next)
    },
  }
}
