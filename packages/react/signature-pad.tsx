import type { Signature } from 'paraph/core'
import {
  forwardRef,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type FocusEvent,
  type ForwardRefExoticComponent,
  type KeyboardEvent,
  type RefAttributes,
} from 'react'
import { useCommitEffect } from './layout-effect.js'
import { resolveMessages } from 'paraph/core/internal'
import { NameInput } from './name-input.js'
import { withoutLineBreaks } from 'paraph/core/internal'
import { callHandler } from './own-handlers.js'
import { rootAttributes } from './root-attributes.js'
import type { SignaturePadHandle, SignaturePadProps } from './signature-pad-props.js'
import { StyleElement } from './style-element.js'
import { UNSEEN } from 'paraph/core/internal'
import { NOT_RESTORED, Toolbar, type Mode } from './toolbar.js'
import { useDarkPage } from './use-dark-page.js'
import { useFormControl } from './use-form-control.js'
import { useHydrated } from './use-hydrated.js'
import { useOwnedPad } from './use-owned-pad.js'
import { signingOf } from './use-signature.js'
import { useSurroundings } from './use-surroundings.js'

const flag = (on: unknown): '' | undefined => (on ? '' : undefined)

/** A signature field that acts as a native form control does, controlled or uncontrolled. */
export const SignaturePad: ForwardRefExoticComponent<SignaturePadProps & RefAttributes<SignaturePadHandle>> =
  /* @__PURE__ */ forwardRef(function SignaturePad(props, ref) {
    const { label, description, required, readOnly, allowTyping = true } = props
    const messages = resolveMessages(props.messages)
    const id = useId()
    const root = useRef<HTMLFieldSetElement>(null)
    const input = useRef<HTMLInputElement>(null)
    const { inDisabledFieldset, outsideLabel } = useSurroundings(input)
    const disabled = props.disabled || inDisabledFieldset
    const [chosen, setMode] = useState<Mode>('draw')
    const mode = allowTyping && !readOnly ? chosen : undefined
    const [fullAt, setFullAt] = useState<Signature>()

    const owned = useOwnedPad({
      ...props,
      disabled,
      // While typing, the canvas is a preview, and a passing finger must not replace the name.
      pointerTypes: mode === 'type' ? [] : props.pointerTypes,
      onError(error) {
        // The stroke that reached the limit is kept just after this.
        if (error.code === 'too-large') queueMicrotask(() => setFullAt(owned.pad.signature))
        const { onError = console.error } = props
        onError(error)
      },
    })
    const signing = signingOf(owned, disabled)
    const { pad, isEmpty, isDrawing, signature } = signing
    const { complaint, setCustomValidity, inputKey } = useFormControl(input, owned, props, messages)
    const error = props.error || complaint || (fullAt === signature && messages.tooLarge)
    const isInvalid = !!error || (!!props['aria-invalid'] && props['aria-invalid'] !== 'false')
    const isOnDarkPage = useDarkPage(root, isInvalid)
    // A strict Content Security Policy drops a style attribute that comes in HTML, but not one that React sets.
    const unseen = useHydrated() ? { style: UNSEEN } : { hidden: true }

    useCommitEffect(() => owned.pad.onWithheld((event) => callHandler(props, root.current!, event)))

    // The switch follows a signature that arrives, by props or by undo.
    const [followed, setFollowed] = useState<Signature>()
    if (followed !== signature) {
      setFollowed(signature)
      if (!isEmpty) setMode(signature.kind === 'typed' ? 'type' : 'draw')
    }

    const nameBox = (): HTMLInputElement | null | undefined => root.current?.querySelector('input.paraph-name')
    const focus = (): void => (nameBox() ?? pad).focus()

    // Only the signer's own choice moves the focus, not a typed value that arrives.
    const choseTyping = useRef(false)
    useCommitEffect(() => {
      if (choseTyping.current) focus()
      choseTyping.current = false
    })

    function chooseMode(next: Mode): void {
      setMode(next)
      if (next !== 'type') return
      if (mode === 'type') focus()
      else choseTyping.current = true
    }

    /** While typing, Backspace and Delete edit the name, wherever in the widget the focus was. */
    function onKeyDownCapture(event: KeyboardEvent<HTMLFieldSetElement>): void {
      props.onKeyDownCapture?.(event)
      const box = nameBox()
      if (!box || event.target === box || !/^(Backspace|Delete)$/.test(event.key)) return
      if (!(event.target as Element).matches('canvas,.paraph-button')) return
      event.stopPropagation()
      box.focus()
      box.setSelectionRange(box.value.length, box.value.length)
    }

    function onBlur(event: FocusEvent<HTMLFieldSetElement>): void {
      if (event.currentTarget.contains(event.relatedTarget)) return
      // Form libraries find the field by the target's name.
      props.onBlur?.(Object.assign(Object.create(event) as typeof event, { target: input.current }))
    }

    // It inherits from the pad, so its state is current even before React has rendered.
    useImperativeHandle(
      ref,
      () =>
        Object.assign(Object.create(pad) as typeof pad, {
          pad,
          focus,
          select() {
            focus()
            nameBox()?.select()
          },
          setCustomValidity,
          reportValidity: () => !!input.current?.reportValidity(),
        }),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- focus reads only the pad and a ref
      [pad, setCustomValidity],
    )

    const labelledBy = props['aria-labelledby'] ?? (label ? `${id}label` : undefined)
    const described = {
      'aria-invalid': error ? true : props['aria-invalid'],
      'aria-describedby': [
        error && `${id}error`,
        description && `${id}description`,
        props['aria-describedby'],
        `${id}status`,
      ]
        .filter(Boolean)
        .join(' '),
    }
    const status = [
      isEmpty || signing.error ? messages.empty : messages.signed,
      (required || props['aria-required']) && messages.isRequired,
      readOnly && messages.isReadOnly,
    ]

    return (
      <fieldset
        {...rootAttributes(props)}
        {...NOT_RESTORED}
        ref={root}
        className={props.className ? `paraph ${props.className}` : 'paraph'}
        disabled={props.disabled}
        data-mode={mode ?? 'draw'}
        data-empty={flag(isEmpty)}
        data-drawing={flag(isDrawing)}
        data-disabled={flag(disabled)}
        data-readonly={flag(readOnly)}
        data-invalid={flag(isInvalid)}
        data-dark={flag(isOnDarkPage)}
        onBlur={onBlur}
        onKeyDownCapture={onKeyDownCapture}
      >
        {label && (
          <legend
            className="paraph-label"
            id={`${id}label`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={focus}
          >
            {label}
          </legend>
        )}
        <StyleElement nonce={props.nonce} />
        {/* Not type="hidden", which the browser neither validates nor labels. */}
        <input
          key={inputKey}
          ref={input}
          id={props.id}
          name={props.name}
          form={props.form}
          defaultValue={withoutLineBreaks(signing.value)}
          required={required}
          disabled={props.disabled}
          readOnly={readOnly}
          autoComplete="off"
          tabIndex={-1}
          aria-hidden
          {...unseen}
          onFocus={focus}
        />
        <div id={`${id}status`} role="status" {...unseen}>
          {status.filter(Boolean).join(' ')}
        </div>
        <div className="paraph-area">
          <div className="paraph-baseline" aria-hidden>
            {isEmpty && !isDrawing && !disabled && !readOnly && mode !== 'type' && (
              <span className="paraph-hint">{messages.hint}</span>
            )}
          </div>
          <canvas
            {...signing.canvasProps}
            {...described}
            className="paraph-canvas"
            onClick={mode === 'type' ? focus : undefined}
            aria-labelledby={labelledBy}
            aria-label={
              labelledBy
                ? undefined
                : (props['aria-label'] ?? (outsideLabel ? `${outsideLabel}: ${messages.pad}` : messages.pad))
            }
          />
        </div>
        {!readOnly && <Toolbar signing={signing} messages={messages} mode={mode} onMode={chooseMode} />}
        {mode === 'type' && (
          <NameInput
            signing={signing}
            form={props.form}
            aria-label={messages.typeName}
            placeholder={messages.typeName}
            {...described}
          />
        )}
        {description && (
          <div className="paraph-description" id={`${id}description`}>
            {description}
          </div>
        )}
        {error && (
          <div className="paraph-error" id={`${id}error`} role="alert">
            {error}
          </div>
        )}
      </fieldset>
    )
  })
