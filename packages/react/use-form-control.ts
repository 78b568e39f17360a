import { hasEnoughInk, type PadState } from 'paraph/core'
import { useState, type RefObject } from 'react'
import { onFormReset } from './form-reset.js'
import { useCommitEffect } from './layout-effect.js'
import type { SignatureMessages } from './messages.js'
import type { SignaturePadProps } from './signature-pad-props.js'
import type { UseSignature } from './use-signature.js'

/** The pad's side of a native form. */
export interface FormControl {
  /** What is wrong, once the form has asked. */
  complaint: string
  /** The app's own complaint, as `setCustomValidity` takes it. */
  setCustom(message: string): void
}

/** Keeps a real input in step with the pad, so that the browser does the submitting, validating and resetting. */
export function useFormControl(
  ref: RefObject<HTMLInputElement | null>,
  signing: UseSignature,
  { value, defaultValue, required, minInk }: SignaturePadProps,
  messages: SignatureMessages,
): FormControl {
  const { pad } = signing
  const [asked, setAsked] = useState(false)
  const [custom, setCustom] = useState('')

  function problemOf({ error, isEmpty, signature }: PadState): string {
    if (error) return messages.badValue
    if (custom || !required) return custom
    return isEmpty ? messages.required : hasEnoughInk(signature, minInk) ? '' : messages.tooLittleInk
  }
  const problem = problemOf(signing)

  useCommitEffect(() => {
    const input = ref.current!
    const view = input.ownerDocument.defaultView ?? window
    input.value = signing.value
    input.setCustomValidity(problem)

    // Ahead of onChange, which may well submit the form.
    const unwrite = pad.on(
      'change',
      (change) => {
        // Past React's own setter, so that a form's onChange takes this for a user's edit.
        Reflect.set(view.HTMLInputElement.prototype, 'value', change.value, input)
        input.setCustomValidity(problemOf(pad))
        for (const type of ['input', 'change'])
          input.dispatchEvent(new view.Event(type, { bubbles: true, composed: type === 'input' }))
      },
      { priority: 1 },
    )
    const unreset =
      input.form &&
      onFormReset(input.form, () => {
        setAsked(false)
        if (value !== undefined) return
        pad.setValue(defaultValue)
        input.defaultValue = input.value = pad.value
        input.setCustomValidity(problemOf(pad))
      })
    const ask = (): void => setAsked(true)
    input.addEventListener('invalid', ask)
    return () => {
      unwrite()
      unreset?.()
      input.removeEventListener('invalid', ask)
    }
  })

  // Once it is put right, the next first stroke is not scolded.
  if (asked && !problem) setAsked(false)
  return { complaint: asked || signing.error ? problem : '', setCustom }
}
