import type { PadState } from 'paraph/core'
import type { AriaAttributes, DOMAttributes, FocusEvent, HTMLAttributes, ReactNode } from 'react'
import type { MarkKind, SignatureMessages } from 'paraph/field/internal'
import type { SignatureActions, UseSignature, UseSignatureOptions } from 'paraph/hooks/internal'
import type { SigningMethod } from './methods.js'

type RootAttributes = Pick<HTMLAttributes<HTMLElement>, 'className' | 'style' | 'title' | 'dir' | 'lang' | 'hidden'> &
  Omit<DOMAttributes<HTMLElement>, keyof UseSignatureOptions | 'onBlur' | 'children' | 'dangerouslySetInnerHTML'>
type Naming = Pick<
  AriaAttributes,
  'aria-label' | 'aria-labelledby' | 'aria-describedby' | 'aria-invalid' | 'aria-required'
>

/** The props of `SignaturePad`. `className`, `style`, data attributes and DOM events go to its root element. */
export interface SignaturePadProps extends UseSignatureOptions, RootAttributes, Naming {
  /** The name that the value is submitted under. */
  name?: string | undefined
  /** `'file'` posts the signature as a picture file, in a multipart form. Default `'value'`. */
  submitAs?: 'value' | 'file' | undefined
  /** The id of a form that the pad is not inside. */
  form?: string | undefined
  /** The id of the form control, for a `<label htmlFor>`. */
  id?: string | undefined
  /** Names the field. */
  label?: ReactNode | undefined
  /** Help that is shown and announced with the field. */
  description?: ReactNode | undefined
  /** An error to show and announce. It marks the pad invalid. */
  error?: ReactNode | undefined
  /** Keeps the form from being submitted until there is a signature that is more than a stray mark. */
  required?: boolean | undefined
  /** What is asked for. Initials have their own texts, and need less ink. Default `'signature'`. */
  kind?: MarkKind | undefined
  /** The px of line that `required` asks for. Default 40, or 20 for initials. */
  minInk?: number | undefined
  /** The ways to sign, in the order of their buttons. Default `['draw', 'type']`. */
  methods?: readonly ('draw' | 'type' | SigningMethod)[] | undefined
  /** Font families for a typed name, which the signer chooses from. The app loads them. */
  fonts?: readonly string[] | undefined
  /** The name box's `autocomplete`. Pass `'off'` on a shared device. Default `'name'`. */
  autoComplete?: string | undefined
  /** `false` takes `'type'` out of `methods`. Default true. */
  allowTyping?: boolean | undefined
  /** Replaces any text. Pass one of `paraph/locales` for another language. */
  messages?: Partial<SignatureMessages> | undefined
  /** Called when focus leaves the whole widget. The event's `target` is the input that has the `name`. */
  onBlur?: ((event: FocusEvent<HTMLElement>) => void) | undefined
  /** A Content Security Policy nonce for the pad's style element. */
  nonce?: string | undefined
}

/** The ref of `SignaturePad`. Its fields are always current. */
export interface SignaturePadHandle extends PadState, SignatureActions, Pick<UseSignature, 'pad'> {
  /** Takes focus, and selects a typed name. */
  select(): void
  /** As on a native control. */
  setCustomValidity(message: string): void
  /** Shows what is wrong with the value, and says whether it is valid. */
  reportValidity(): boolean
}
