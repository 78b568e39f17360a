import type { SignatureMessages } from 'paraph'
import type { Control, FieldPathByValue, FieldValues, UseControllerProps } from 'react-hook-form'

/** The names of a form's string fields. */
export type SignatureFieldPath<Values extends FieldValues> = FieldPathByValue<Values, string | null | undefined>

/** What a field needs of a store from `createSignatureStore`. */
export interface DraftStore {
  getState(): {
    signatures: Readonly<Record<string, string>>
    expired?: readonly string[]
    setSignature(name: string, value: string): void
    signerName: string
    setSignerName(signerName: string): void
  }
  subscribe(listener: () => void): () => void
}

/** How a signature is bound to a react-hook-form field. `Output` is what the form's resolver gives. */
export interface SignatureFieldOptions<Values extends FieldValues = FieldValues, Output = Values> {
  /** The field's path in the form's values. */
  name: SignatureFieldPath<Values>
  /** The form's `control`. By default, that of the `FormProvider` above. */
  control?: Control<Values, unknown, Output> | undefined
  /** As on `Controller`. With `required`, a stray mark is refused too. */
  rules?: UseControllerProps<Values, SignatureFieldPath<Values>>['rules'] | undefined
  /** Short for `rules={{ required: true }}`. With a resolver, it is only announced. */
  required?: boolean | undefined
  /** What is asked for. Initials have their own texts, and need less ink. Default `'signature'`. */
  kind?: 'signature' | 'initials' | undefined
  /** The px of line that `required` asks for. Default 40, or 20 for initials. */
  minInk?: number | undefined
  /** The first value, where the form's `defaultValues` have none. */
  defaultValue?: string | undefined
  /** Leaves the field out of the submitted values. To lock a signature, use `readOnly`. */
  disabled?: boolean | undefined
  /** Takes no input. The value is still submitted. */
  readOnly?: boolean | undefined
  /** Takes the value out of the form when the field unmounts. */
  shouldUnregister?: boolean | undefined
  /** Restores a draft from this store and mirrors changes to it. A form reset wipes the draft. */
  store?: DraftStore | undefined
  /** Replaces any text. Pass one of `paraph/locales` for another language. */
  messages?: Partial<SignatureMessages> | undefined
  /** Called after the form has the signer's change. */
  onChange?: ((value: string) => void) | undefined
}
