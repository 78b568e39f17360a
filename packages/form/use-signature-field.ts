import type { SignatureCanvasProps, SignaturePadHandle, UseSignature, UseSignatureOptions } from 'paraph'
import { signingOf, useCommitEffect, useOwnedPad } from 'paraph/hooks/internal'
import type { BoundBlur } from 'paraph/parts/internal'
import { useRef, type FocusEvent } from 'react'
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
  /**
   * Spread it on the `Root` of `paraph/parts`, which then shows this field, or on any element around the canvas and its
   * buttons. The field is touched when focus leaves that.
   */
  rootProps: { onBlur(event: FocusEvent<HTMLElement>): void }
  fieldState: ControllerFieldState
  errorMessage: string | undefined
}

/** A react-hook-form signature field for your own UI. */
export function useSignatureField<Values extends FieldValues = FieldValues, Output = Values>(
  options: UseSignatureFieldOptions<Values, Output>,
): UseSignatureField {
  const { field, fieldState, value, required, errorMessage, onChange, connect } = useBinding(
    options as SignatureFieldOptions,
  )
  const props = { ...options, value, onChange, disabled: field.disabled }
  const owned = useOwnedPad(props)
  const signing = signingOf(owned, field.disabled)
  const { pad, focus } = signing
  /** The handle of a `Root` that was given `rootProps`. */
  const root = useRef<SignaturePadHandle>(null)
  // A bare canvas has no text to select, and no validity to report.
  useCommitEffect(() =>
    connect(root.current ?? { pad, focus, select: focus, setCustomValidity() {}, reportValidity: () => true }),
  )

  const onBlur: BoundBlur = (event) => {
    if (!event.currentTarget.contains(event.relatedTarget)) field.onBlur()
  }
  // The browser's own check would stop the submit before the form could show its errors.
  onBlur.binding = {
    owned,
    ref: root,
    props: { ...props, required: false, 'aria-required': required, error: errorMessage },
  }

  return {
    ...signing,
    canvasProps: { ...signing.canvasProps, 'aria-invalid': fieldState.invalid },
    rootProps: { onBlur },
    fieldState,
    errorMessage,
  }
}
