import type { Signature } from 'paraph/core'
import { resolveMessages } from 'paraph/field/internal'
import { signingOf, useCommitEffect, type OwnedPad } from 'paraph/hooks/internal'
import { useCallback, useEffect, useId, useImperativeHandle, useRef, useState, type Ref } from 'react'
import type { Field, NamedPart } from './context.js'
import { offeredMethods, resumedMethod } from './methods.js'
import type { SignaturePadHandle, SignaturePadProps } from './props.js'
import { useFormControl } from './use-form-control.js'
import { useMethod } from './use-method.js'
import { useSurroundings } from './use-surroundings.js'

type Presence = Partial<Record<NamedPart, boolean>>

const flag = (on: unknown): '' | undefined => (on ? '' : undefined)

/** Which of the named parts are there. A widget that knows says so in `known`, which also holds on a server. */
function usePresence(known: Presence | undefined): [Presence, Field['register']] {
  const [registered, setRegistered] = useState<Presence>({ status: true })
  const isKnown = !!known
  const register = useCallback(
    (part: NamedPart) => {
      const set = (isThere: boolean): void => {
        if (!isKnown) setRegistered((before) => ({ ...before, [part]: isThere }))
      }
      set(true)
      return () => set(false)
    },
    [isKnown],
  )
  return [known ?? registered, register]
}

/** Whether the signature that is shown has reached a limit. */
function useIsFull({ pad, state }: OwnedPad): boolean {
  const [fullAt, setFullAt] = useState<Signature>()
  useCommitEffect(
    () =>
      pad.on('error', ({ code }) => {
        // The stroke that reached the limit is kept just after this.
        if (code === 'too-large') queueMicrotask(() => setFullAt(pad.signature))
      }),
    [pad],
  )
  return fullAt === state.signature
}

/** Makes a pad a form field: its ways to sign, its validity, its focus and what is announced of it. */
export function useFieldState(
  props: SignaturePadProps,
  owned: OwnedPad,
  ref: Ref<SignaturePadHandle>,
  known?: Presence,
): Field {
  const { pad, signingNumber, restrict, typist, setText } = owned
  const { readOnly = false, allowTyping = true } = props
  const id = useId()
  const root = useRef<HTMLElement>(null)
  const input = useRef<HTMLInputElement>(null)
  const focusTarget = useRef<HTMLElement>(null)
  const messages = resolveMessages(props.messages)
  const { inDisabledFieldset, outsideLabel } = useSurroundings(input)
  const disabled = props.disabled || inDisabledFieldset
  const signing = signingOf(owned, disabled)

  const methods = offeredMethods(props.methods, allowTyping, messages)
  const choice = useMethod(owned, methods)
  const method = readOnly ? 'draw' : choice.method
  useEffect(() => {
    const resumed = resumedMethod(methods, root.current)
    if (resumed) choice.choose(resumed)
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only as the field appears
  }, [])
  // With any other method the canvas is a preview, and a passing finger must not replace the signature.
  const isPreview = method !== 'draw'
  useCommitEffect(() => restrict({ disabled, isPreview }), [restrict, disabled, isPreview])

  const { complaint, setCustomValidity, inputKey } = useFormControl(input, owned, props, messages)
  const isFull = useIsFull(owned)
  const errorMessage =
    props.error || (choice.wasRefused && messages.badValue) || complaint || (isFull && messages.tooLarge) || undefined
  const invalid = !!errorMessage || (!!props['aria-invalid'] && props['aria-invalid'] !== 'false')

  const focus = useCallback((): void => {
    const target = focusTarget.current
    // A design system's text box may be a wrapper around the input.
    const element = target?.querySelector('input') ?? target ?? pad
    element.focus()
  }, [pad])

  // Only the signer's own choice moves the focus, not a typed value that arrives.
  const choseTyping = useRef(false)
  useCommitEffect(() => {
    if (choseTyping.current) focus()
    choseTyping.current = false
  })

  function setMethod(next: string): void {
    choice.choose(next)
    if (next === 'type' && method === 'type') focus()
    else choseTyping.current = next === 'type'
  }

  // It inherits from the pad, so its state is current even before React has rendered.
  useImperativeHandle(
    ref,
    () =>
      Object.assign(Object.create(pad) as typeof pad, {
        pad,
        focus,
        setText,
        select() {
          focus()
          root.current?.querySelector<HTMLInputElement>('input:focus')?.select()
        },
        setCustomValidity,
        reportValidity: () => !!input.current?.reportValidity(),
      }),
    [pad, focus, setText, setCustomValidity],
  )

  const [presence, register] = usePresence(known)
  const idOf = (part: NamedPart): string => id + part
  const idIfThere = (part: NamedPart): string | undefined => (presence[part] ? idOf(part) : undefined)
  const labelledBy = props['aria-labelledby'] ?? idIfThere('label')
  const ownName = outsideLabel ? `${outsideLabel}: ${messages.pad}` : messages.pad
  const describers = [errorMessage && idIfThere('error'), idIfThere('description'), props['aria-describedby']]

  return {
    ...signing,
    pad,
    focus,
    methods,
    method,
    setMethod,
    sign: choice.sign,
    disabled,
    readOnly,
    required: !!props.required || (!!props['aria-required'] && props['aria-required'] !== 'false'),
    invalid,
    errorMessage,
    messages,
    props,
    typist,
    signingNumber,
    root,
    input,
    inputKey,
    focusTarget,
    idOf,
    register,
    naming: { 'aria-labelledby': labelledBy, 'aria-label': labelledBy ? undefined : (props['aria-label'] ?? ownName) },
    describing: {
      'aria-invalid': errorMessage ? true : props['aria-invalid'],
      'aria-describedby': [...describers, idIfThere('status')].filter(Boolean).join(' '),
    },
    dataAttributes: {
      'data-mode': method,
      'data-empty': flag(signing.isEmpty),
      'data-drawing': flag(signing.isDrawing),
      'data-disabled': flag(disabled),
      'data-readonly': flag(readOnly),
      'data-invalid': flag(invalid),
    },
  }
}
