import { fail, type InternalPad } from 'paraph/core/internal'
import type { Field, FieldView, Messages, Signing } from 'paraph/field/internal'
import type { UseSignature } from 'paraph/hooks/internal'
import { createContext, useContext, type Context, type ReactNode, type RefObject } from 'react'
import type { OfferedMethod, PanelProps } from './methods.js'
import type { SignaturePadProps } from './props.js'

/** What the parts share: all that `useSignature` returns, and the state of the field. */
export interface SignatureContext extends Omit<UseSignature, 'canvasProps'>, PanelProps {
  /** The ways to sign. */
  methods: readonly { id: string; label: string; icon?: ReactNode }[]
  /** The id of the way to sign that is shown. */
  method: string
  /** Shows another way to sign. */
  setMethod(id: string): void
  /** By its prop, or by a fieldset around it. */
  disabled: boolean
  readOnly: boolean
  required: boolean
  /** Whether an error is shown, or `aria-invalid` is set. */
  invalid: boolean
  /** What the `Error` part shows. */
  errorMessage: ReactNode
  /** Every text, in the language of the field. */
  messages: Messages
}

/** The parts that others refer to by id. */
export type NamedPart = 'label' | 'description' | 'error' | 'status'

/** A field as one render shows it. It has what only Paraph's own parts use, too. */
export interface ShownField extends SignatureContext, Pick<UseSignature, 'canvasProps'> {
  store: Field
  /** For the pad in a dialog: the field that opened it. */
  outer?: ShownField
  view: FieldView
  signing: Signing
  pad: InternalPad
  methods: readonly OfferedMethod[]
  props: SignaturePadProps
  root: RefObject<HTMLElement | null>
  input: RefObject<HTMLInputElement | null>
  inputKey: string
  /** What takes the focus in place of the canvas: the name box, or the dialog's button. */
  focusTarget: RefObject<HTMLElement | null>
  hasErrorPart: boolean
  idOf(part: NamedPart): string
  /** Tells the field that a part is there, and returns the function that says it has gone. */
  register(part: NamedPart): () => void
  /** The ARIA attributes that name the control, and those that describe it. */
  naming: { 'aria-label': string | undefined; 'aria-labelledby': string | undefined }
  describing: { 'aria-invalid': SignaturePadProps['aria-invalid']; 'aria-describedby': string }
  dataAttributes: Record<string, string | undefined>
  /** Whether the canvas has them too. In `SignaturePad` it has not, since apps select its root by them. */
  marksCanvas?: boolean
}

export const FieldContext: Context<ShownField | null> = /* @__PURE__ */ createContext<ShownField | null>(null)

export function useField(partName: string): ShownField {
  return useContext(FieldContext) ?? fail('invalid', `${partName} must be used inside the Root of paraph/parts.`)
}

/** The state and the actions of the `Root` above, for a part of your own. */
export function useSignatureContext(): SignatureContext {
  return useField('useSignatureContext')
}
