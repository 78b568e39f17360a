import type { SignatureInput } from 'paraph/core'
import { BLANK, stopAll } from 'paraph/core/internal'
import { resolveMessages, termsFor, type Field, type FieldSettings, type OwnedPad } from 'paraph/field/internal'
import { signatureOf, useCommitEffect } from 'paraph/hooks/internal'
import { useCallback, useEffect, useImperativeHandle, useMemo, useRef, type Ref, type RefObject } from 'react'
import type { ShownField } from './context.js'
import { offeredMethods } from './methods.js'
import type { SignaturePadHandle, SignaturePadProps } from './props.js'
import { useNaming, type Presence } from './use-naming.js'
import { useHiddenInput, useStore } from './use-store.js'
import { useSurroundings } from './use-surroundings.js'

const flag = (on: unknown): '' | undefined => (on ? '' : undefined)
const isAriaTrue = (value: unknown): boolean => !!value && value !== 'false'

/** It inherits from the pad, so its state is current even before React has rendered. */
function handleOf(store: Field, input: RefObject<HTMLInputElement | null>): SignaturePadHandle {
  const { pad, owned, setCustomValidity } = store
  return Object.assign(Object.create(pad) as typeof pad, {
    pad,
    setText: owned.setText,
    reset: owned.reset,
    setCustomValidity,
    reportValidity: () => !!input.current?.reportValidity(),
    focus() {
      store.focus()
    },
    select() {
      const focused = store.focus() as Partial<HTMLInputElement> | null
      focused?.select?.()
    },
  })
}

/** Puts a field on a pad, and gives all that the parts show of it in this render. */
export function useShownField(
  props: SignaturePadProps,
  owned: OwnedPad,
  ref: Ref<SignaturePadHandle>,
  known?: Presence,
): ShownField {
  const { pad } = owned
  const signing = owned.signing()
  const root = useRef<HTMLElement>(null)
  const input = useRef<HTMLInputElement>(null)
  const focusTarget = useRef<HTMLElement>(null)
  const { inDisabledFieldset, outsideLabel } = useSurroundings(input)
  const { messages, minInk } = termsFor(props, resolveMessages(props.messages))
  const methods = offeredMethods(props.methods, props.allowTyping ?? true, messages)
  const settings: FieldSettings = {
    methods: methods.map(({ id }) => id),
    fonts: props.fonts ?? [],
    messages,
    required: !!props.required,
    isAnnouncedRequired: !!props.required || isAriaTrue(props['aria-required']),
    minInk,
    disabled: !!props.disabled || inDisabledFieldset,
    readOnly: !!props.readOnly,
    asFile: props.submitAs === 'file',
  }
  const { disabled, readOnly } = settings

  const store = useStore(owned, settings, focusTarget)
  const view = store.view(settings)
  const { method } = view
  const signature = signatureOf(owned, { ...props, disabled })
  const inputKey = useHiddenInput(input, store, signature.value)
  const handle = useMemo(() => handleOf(store, input), [store])
  useImperativeHandle(ref, () => handle, [handle])

  const sign = useCallback((value: SignatureInput) => store.sign(signing, method, value), [store, signing, method])
  // The pad's own clear() takes the signer to have changed, and would close a panel that calls it.
  const clear = useCallback(() => {
    pad.put(BLANK, { reason: 'clear' })
    owned.signing().controls.leave()
  }, [pad, owned])
  const errorMessage = props.error || view.visibleError || undefined
  const invalid = !!errorMessage || isAriaTrue(props['aria-invalid'])
  const ownName = outsideLabel ? `${outsideLabel}: ${messages.pad}` : messages.pad

  const field: ShownField = {
    ...signature,
    ...useNaming({ props, ownName, hasError: !!errorMessage, known }),
    store,
    view,
    signing,
    pad,
    props,
    messages,
    methods,
    method,
    setMethod: store.choose,
    sign,
    clear,
    focus: handle.focus,
    disabled,
    readOnly,
    required: settings.isAnnouncedRequired,
    invalid,
    errorMessage,
    root,
    input,
    inputKey,
    focusTarget,
    dataAttributes: {
      'data-mode': method,
      'data-empty': flag(pad.isEmpty),
      'data-drawing': flag(pad.isDrawing),
      'data-disabled': flag(disabled),
      'data-readonly': flag(readOnly),
      'data-invalid': flag(invalid),
    },
  }
  // Ahead of a panel's own effects, which would start another signing.
  useCommitEffect(() => {
    // The pad in a dialog has no input, and is shown by the field that has.
    if (input.current && !readOnly) for (const { custom } of methods) custom?.resume?.(field)
  }, [])
  useEffect(() => {
    // A dialog's button has no canvas, and leaves this to the pad in the dialog.
    if (disabled || readOnly || !pad.canvas()) return
    return stopAll(...methods.flatMap(({ custom }) => custom?.attach?.(field) ?? []))
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `field` is new at each render, and the same field
  }, [signing, disabled, readOnly, settings.methods.join()])
  return field
}
