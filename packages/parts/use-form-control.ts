import { SignatureError, type PadState } from 'paraph/core'
import {
  bindFormControl,
  NOT_MULTIPART,
  validationMessage,
  type FieldRules,
  type FormControl,
  type SignatureMessages,
} from 'paraph/field/internal'
import { useCommitEffect, useLastingEffect, type OwnedPad } from 'paraph/hooks/internal'
import { useCallback, useRef, useState, type RefObject } from 'react'
import type { SignaturePadProps } from './props.js'

/** The pad's side of a native form. */
export interface UseFormControl {
  /** What is wrong, once the form has asked. */
  complaint: string
  /** The app's own complaint. */
  setCustomValidity(message: string): void
  /** The `key` of the input. An input that has never been shown cannot be written to, only replaced. */
  inputKey: string
}

/** Binds the input in `ref` to a pad, from when it is first shown until it is unmounted. */
export function useFormControl(
  ref: RefObject<HTMLInputElement | null>,
  { pad, state, reset }: OwnedPad,
  { required = false, minInk, submitAs, onError = console.error }: SignaturePadProps,
  messages: SignatureMessages,
): UseFormControl {
  const [asked, setAsked] = useState(false)
  const [custom, setCustom] = useState('')
  const [cannotPost, setCannotPost] = useState(false)
  const latestCustom = useRef('')
  const latestRules = useRef<FieldRules>(undefined)
  const control = useRef<FormControl>(undefined)
  const boundInput = useRef<HTMLInputElement>(undefined)
  const inputKey = useRef('')
  if (!control.current) inputKey.current = state.value

  const problemOf = (of: PadState, own: string): string =>
    validationMessage(of, { required, minInk, custom: own }, messages)

  useLastingEffect(() => {
    latestRules.current = {
      required,
      asFile: submitAs === 'file',
      onNotMultipart() {
        setCannotPost(true)
        onError(new SignatureError('invalid', NOT_MULTIPART))
      },
      problem: () => problemOf(pad, latestCustom.current),
      onInvalid: () => setAsked(true),
      onReset() {
        setAsked(false)
        setCannotPost(false)
        reset()
      },
    }
    if (state.value !== pad.value) control.current?.sync(state.value)
  })
  useCommitEffect(() => {
    const input = ref.current
    // A field that changes its layout gets a new input.
    if (input && (!control.current || input !== boundInput.current)) {
      control.current?.stop()
      control.current = bindFormControl(input, pad, () => latestRules.current!)
      boundInput.current = input
    }
    control.current?.sync()
  })
  // Not with the effect above: React resets a form just when that one has been cleaned up, and while it is hidden.
  useLastingEffect(
    () => () => {
      control.current?.stop()
      control.current = undefined
    },
    [],
  )

  const setCustomValidity = useCallback((message: string): void => {
    latestCustom.current = message
    control.current?.sync()
    setCustom(message)
  }, [])

  const complaint = asked || state.error ? problemOf(state, custom) : ''
  // Once it is put right, the next first stroke is not scolded.
  if (asked && !complaint) setAsked(false)
  return { complaint: cannotPost ? NOT_MULTIPART : complaint, setCustomValidity, inputKey: inputKey.current }
}
