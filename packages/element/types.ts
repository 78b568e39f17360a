import type { Detail, Pad, PadOptions, PointerType, ValueFormat } from 'paraph/core'
import type { SignatureMessages } from 'paraph/field/internal'

/** A way to sign that the element has. */
export type Method = 'draw' | 'type'

/** The properties that stand for an attribute. Setting one to `undefined` removes the attribute. */
export interface Reflected {
  name: string
  label: string
  description: string
  /** The app's own message, shown under the pad. It does not block a submit. */
  error: string
  /** The `value` attribute: the first value, and the one after a reset. */
  defaultValue: string
  /** `'file'` posts the signature as a picture file, in a multipart form. Default `'value'`. */
  submitAs: 'value' | 'file' | undefined
  required: boolean
  disabled: boolean
  readOnly: boolean
  minInk: number | undefined
  /** The name box's `autocomplete`. Set `'off'` on a shared device. Default `'name'`. */
  autocomplete: string | undefined
  /** Default: both. */
  methods: readonly Method[] | undefined
  format: ValueFormat | undefined
  font: string | undefined
  backgroundImage: string | undefined
  pointerTypes: readonly PointerType[] | undefined
  penColor: string | undefined
  minWidth: number | undefined
  maxWidth: number | undefined
  dotSize: number | undefined
  velocityFilterWeight: number | undefined
  minDistance: number | undefined
  /** `taper="false"` turns it off. */
  taper: boolean | undefined
  smoothing: number | undefined
  detail: Detail | undefined
  tolerance: number | undefined
}

/** The properties that hold more than an attribute can. */
export interface Unreflected {
  /** The families to choose from for a typed name. Unless it is set, the `fonts` attribute gives them. */
  fonts: readonly string[] | undefined
  /** A locale, or any of its texts. */
  messages: Partial<SignatureMessages> | undefined
  /** How a value or a file that is a picture is drawn. */
  exportOptions: PadOptions['exportOptions']
}

type FromPad = Pick<
  Pad,
  'isEmpty' | 'canUndo' | 'canRedo' | 'undo' | 'redo' | 'clear' | 'toSVG' | 'toDataURL' | 'toBlob'
>

type FromInternals = Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'reportValidity'
>

/**
 * `<paraph-pad>`: a signature field for any page. A property that has no meaning given here is as the prop of
 * `SignaturePad` with that name.
 */
export interface ParaphPadElement extends HTMLElement, Reflected, Unreflected, FromPad, FromInternals {
  /** The signature, or `''`. Setting another starts a new signing, and fires no event. */
  value: string
  /** Ends the signing, as a form's reset does. */
  reset(): void
  setCustomValidity(message: string): void
}
