import type { SignatureMessages } from 'paraph'
import { hasEnoughInk, SignatureError, type Pad } from 'paraph/core'
import { resolveMessages } from 'paraph/internal'
import { useEffect, useReducer, useSyncExternalStore } from 'react'
import {
  get,
  useController,
  useFormContext,
  type Control,
  type ControllerFieldState,
  type ControllerRenderProps,
} from 'react-hook-form'
import { draftOf, linkOf } from './drafts.js'
import type { SignatureFieldOptions } from './options.js'
import { onReset } from './resets.js'

/** A form field, ready for a pad. */
export interface Binding {
  field: ControllerRenderProps
  fieldState: ControllerFieldState
  value: string
  required: boolean
  errorMessage: string | undefined
  onChange(value: string): void
}

function inkRule(minInk: number | undefined, required: boolean, messages: SignatureMessages) {
  return (value: string | null | undefined): string | true => {
    try {
      return hasEnoughInk(value, minInk) || !required || messages.tooLittleInk
    } catch {
      return messages.badValue
    }
  }
}

const noStore = () => (): void => {}

/** Binds a pad, which `getPad` gives once it is mounted, to its form and its store. */
export function useBinding(options: SignatureFieldOptions, getPad: () => Pad | undefined): Binding {
  const { name, rules = {}, store, defaultValue, disabled, shouldUnregister } = options
  const context = useFormContext() as { control: Control } | null
  const control = options.control ?? context?.control
  if (!control)
    throw new SignatureError('invalid', `The signature field "${name}" needs a control prop or a FormProvider.`)
  const messages = resolveMessages(options.messages)
  const demand = rules.required ?? options.required ?? false
  const required = !!(typeof demand === 'object' ? demand.value : demand)
  const own = typeof rules.validate === 'function' ? { validate: rules.validate } : rules.validate
  const validate = { signature: inkRule(options.minInk, required, messages), ...own }
  const { field, fieldState } = useController({
    name,
    control,
    defaultValue,
    disabled,
    shouldUnregister,
    rules: { ...rules, required: demand, validate },
  })
  // Not field.value, which takes undefined for the value at mount and would bring an old signature back.
  const value: string = get(control._formValues, name) ?? ''

  const [, render] = useReducer((count: number) => count + 1, 0)
  useEffect(
    () =>
      onReset(control, (kind) => {
        // Or Undo would show the next signer what the last one had cleared.
        getPad()?.setValue(get(control._formValues, name) ?? get(control._defaultValues, name), {
          keepStroke: kind === 'loaded',
        })
        render()
      }),
    [control, name, getPad],
  )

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
