import type { SignatureCanvasProps, SignaturePadHandle, UseSignature, UseSignatureOptions } from 'paraph'
import { BINDING, signatureOf, useCommitEffect, useOwnedPad } from 'paraph/hooks/internal'
import type { BoundBlur, RootBinding } from 'paraph/parts/internal'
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
  /** Spread it on your `<canvas>`. */
  canvasProps: SignatureCanvasProps & { 'aria-invalid': boolean }
  /**
   * Spread it on an element around the canvas and its buttons. The field is touched when focus leaves that. With
   * `paraph/parts`, give the whole field to `RootProvider`; spreading this on `Root` works too.
   */
  rootProps: { onBlur(event: FocusEvent<HTMLElement>): void }
  /** react-hook-form's state of this field. */
  fieldState: ControllerFieldState
  /** The text of its error, if it has one. */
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
  const signature = signatureOf(owned, props)
  const { pad, focus } = signature
  /** The handle of the `RootProvider` or `Root` that shows this field. */
  const root = useRef<SignaturePadHandle>(null)
  // A bare canvas has no text to select, and no validity to report.
  useCommitEffect(() =>
    connect(root.current ?? { pad, focus, select: focus, setCustomValidity() {}, reportValidity: () => true }),
  )

  const binding: RootBinding = {
    owned,
    ref: root,
    // The browser's own check would stop the submit before the form could show its errors.
    options: { ...props, required: false, 'aria-required': required, error: errorMessage, onBlur: field.onBlur },
  }
  const onBlur: BoundBlur = (event) => {
    if (!event.currentTarget.contains(event.relatedTarget)) field.onBlur()
  }
  onBlur.binding = binding

  const result: UseSignatureField = {
    ...signature,
    canvasProps: { ...signature.canvasProps, 'aria-invalid': fieldState.invalid },
    rootProps: { onBlur },
    fieldState,
    errorMessage,
  }
  return Object.assign(result, { [BINDING]: binding })
}
