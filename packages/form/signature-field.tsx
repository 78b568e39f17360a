import { SignaturePad, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { useCommitEffect } from 'paraph/hooks/internal'
import {
  forwardRef,
  useImperativeHandle,
  useRef,
  type ComponentType,
  type ReactElement,
  type RefAttributes,
} from 'react'
import type { FieldValues } from 'react-hook-form'
import type { SignatureFieldOptions } from './options.js'
import { useBinding } from './use-binding.js'

/** The props of `SignatureField`: those of `SignaturePad`, with the form in place of `value`. */
export type SignatureFieldProps<Values extends FieldValues = FieldValues, Output = Values> = SignatureFieldOptions<
  Values,
  Output
> &
  Omit<SignaturePadProps, 'value' | keyof SignatureFieldOptions> & {
    /** The widget: `SignaturePad`, the default, `SignatureDialog`, or one of your own on the parts' `Root`. */
    as?: ComponentType<SignaturePadProps & RefAttributes<SignaturePadHandle>> | undefined
  }

/** A `SignaturePad` that is a react-hook-form field, with its label, description and error. */
export const SignatureField = /* @__PURE__ */ forwardRef<SignaturePadHandle, SignatureFieldProps>(
  function SignatureField({ as: Widget = SignaturePad, ...props }, ref) {
    const handle = useRef<SignaturePadHandle>(null)
    const { field, fieldState, value, required, errorMessage, onChange, connect } = useBinding(props)
    useImperativeHandle(ref, () => handle.current!, [])
    useCommitEffect(() => connect(handle.current!))

    return (
      <Widget
        {...props}
        ref={handle}
        value={value}
        onChange={onChange}
        onBlur={(event) => {
          field.onBlur()
          props.onBlur?.(event)
        }}
        disabled={field.disabled}
        // The browser's own check would stop the submit before the form could show its errors.
        required={false}
        aria-required={required || props['aria-required']}
        error={props.error ?? errorMessage}
        data-dirty={fieldState.isDirty ? '' : undefined}
        data-touched={fieldState.isTouched ? '' : undefined}
      />
    )
  },
) as <Values extends FieldValues = FieldValues, Output = Values>(
  props: SignatureFieldProps<Values, Output> & RefAttributes<SignaturePadHandle>,
) => ReactElement
