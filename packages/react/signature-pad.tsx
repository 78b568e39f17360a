import { styleSheet } from 'paraph/field/internal'
import { useOwnedPad } from 'paraph/hooks/internal'
import { Control, useShownField, type SignaturePadHandle, type SignaturePadProps } from 'paraph/parts/internal'
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react'
import { Card, Widget } from './widget.js'

/** A signature field that acts as a native form control does, controlled or uncontrolled. */
export const SignaturePad: ForwardRefExoticComponent<SignaturePadProps & RefAttributes<SignaturePadHandle>> =
  /* @__PURE__ */ forwardRef(function SignaturePad(props, ref) {
    const parts = { label: !!props.label, description: !!props.description, error: true, status: true }
    const field = useShownField(props, useOwnedPad(props), ref, parts)
    return (
      <Widget field={field} styleSheet={styleSheet}>
        <Control />
        <Card />
      </Widget>
    )
  })
