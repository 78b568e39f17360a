import { useSignature, type SignatureCanvasProps, type UseSignature, type UseSignatureOptions } from 'paraph'
import { useCommitEffect } from 'paraph/internal'
import type { FocusEvent } from 'react'
import type { ControllerFieldState, FieldValues } from 'react-hook-form'
import type { SignatureFieldOptions } from './options.js'
import { useBinding } from './use-binding.js'

/** The options of `useSignatureField`: those of `useSignature`, with the form in place of `value`. */
export type UseSignatureFieldOptions<Values extends FieldValues = FieldValues, Output = Values> = SignatureFieldOptions<
  Values,
  Output
> &
  Omit<UseSignatureOptions, 'value' | keyof SignatureFieldOptions>

/** What `useSignatureField` returns: all that `useSignature` does, and the field's state. */
export interface UseSignatureField extends UseSignature {
  canvasProps: SignatureCanvasProps & { 'aria-invalid': boolean }
  /** Spread it on an element around the canvas and its buttons. The field is touched when focus leaves that. */
  rootProps: { onBlur(event: FocusEvent<HTMLElement>): void }
  fieldState: ControllerFieldState
  errorMessage: string | undefined
}

/** A react-hook-form signature field for your own UI. */
export function useSignatureField<Values extends FieldValues = FieldValues, Output = Values>(
  options: UseSignatureFieldOptions<Values, Output>,
): UseSignatureField {
  const { field, fieldState, value, errorMessage, onChange, connect } = useBinding(options as SignatureFieldOptions)
  const signing = useSignature({ ...options, value, onChange, disabled: field.disabled })
  const { pad, focus } = signing
  // A bare canvas has no text to select, and no validity to report.
  useCommitEffect(() => connect({ pad, focus, select: focus, setCustomValidity() {}, reportValidity: () => true }))

  return {
    ...signing,
    canvasProps: { ...signing.canvasProps, 'aria-invalid': fieldState.invalid },
    rootProps: { onBlur: (event) => event.currentTarget.contains(event.relatedTarget) || field.onBlur() },
    fieldState,
    errorMessage,
  }
}
