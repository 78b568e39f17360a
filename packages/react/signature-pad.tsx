import type { Signature } from 'paraph/core'
import {
  forwardRef,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react'
import { resolveMessages } from './messages.js'
import { NameInput } from './name-input.js'
import { rootAttributes } from './root-attributes.js'
import type { SignaturePadHandle, SignaturePadProps } from './signature-pad-props.js'
import { STYLES, UNSEEN } from './styles.js'
import { Toolbar, type Mode } from './toolbar.js'
import { useFormControl } from './use-form-control.js'
import { useSignature } from './use-signature.js'
import { useSurroundings } from './use-surroundings.js'

const flag = (on: unknown): '' | undefined => (on ? '' : undefined)

/** A signature field that acts as a native form control does, controlled or uncontrolled. */
export const SignaturePad: ForwardRefExoticComponent<SignaturePadProps & RefAttributes<SignaturePadHandle>> =
  /* @__PURE__ */ forwardRef(function SignaturePad(props, ref) {
    const { label, description, required, readOnly, allowTyping = true } = props
    const messages = resolveMessages(props.messages)
    const id = useId()
    const input = useRef<HTMLInputElement>(null)
    const { inDisabledFieldset, outsideLabel } = useSurroundings(input)
    const disabled = props.disabled || inDisabledFieldset
    const [chosen, setMode] = useState<Mode>('draw')
    const mode = allowTyping && !readOnly ? chosen : undefined
    const [fullAt, setFullAt] = useState<Signature>()

    const signing = useSignature({
      ...props,
      disabled,
      // While typing, the canvas is a preview, and a passing finger must not replace the name.
      pointerTypes: mode === 'type' ? [] : props.pointerTypes,
      onError(error) {
        // The stroke that reached the limit is kept just after this.
        if (error.code === 'too-large') queueMicrotask(() => setFullAt(signing.pad.signature))
        ;(props.onError ?? console.error)(error)
      },
    })
    const { pad, isEmpty, isDrawing, signature } = signing
    const { complaint, setCustom } = useFormControl(input, signing, props, messages)
    const error = props.error || complaint || (fullAt === signature && messages.tooLarge)

    // The switch follows a signature that arrives, by props or by undo.
    const [followed, setFollowed] = useState<Signature>()
    if (followed !== signature) {
      setFollowed(signature)
      if (!isEmpty) setMode(signature.kind === 'typed' ? 'type' : 'draw')
    }

    const focus = (): void => (input.current?.parentElement!.querySelector<HTMLElement>('.paraph-name') ?? pad).focus()

    // It inherits from the pad, so its state is current even before React has rendered.
    useImperativeHandle(
      ref,
      () =>
        Object.assign(Object.create(pad) as typeof pad, {
          pad,
          focus,
          setCustomValidity(message: string) {
            input.current?.setCustomValidity(message)
            setCustom(message)
          },
          reportValidity: () => !!input.current?.reportValidity(),
        }),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- focus reads only the pad and a ref
      [pad, setCustom],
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
      isEmpty ? messages.empty : messages.signed,
      (required || props['aria-required']) && messages.isRequired,
      readOnly && messages.isReadOnly,
    ]

    return (
      <fieldset
        {...rootAttributes(props)}
        className={props.className ? `paraph ${props.className}` : 'paraph'}
        disabled={props.disabled}
        data-mode={mode ?? 'draw'}
        data-empty={flag(isEmpty)}
        data-drawing={flag(isDrawing)}
        data-disabled={flag(disabled)}
        data-readonly={flag(readOnly)}
        data-invalid={flag(error)}
        onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || props.onBlur?.(event)}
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
        <style nonce={props.nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: STYLES }} />
        {/* Not type="hidden", which the browser neither validates nor labels. */}
        <input
          ref={input}
          id={props.id}
          name={props.name}
          form={props.form}
          defaultValue={signing.value}
          required={required}
          disabled={props.disabled}
          readOnly={readOnly}
          autoComplete="off"
          tabIndex={-1}
          aria-hidden
          style={UNSEEN}
          onFocus={focus}
        />
        <div id={`${id}status`} role="status" style={UNSEEN}>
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
            aria-labelledby={labelledBy}
            aria-label={
              labelledBy
                ? undefined
                : (props['aria-label'] ?? (outsideLabel ? `${outsideLabel}: ${messages.pad}` : messages.pad))
            }
          />
        </div>
        {!readOnly && <Toolbar signing={signing} messages={messages} mode={mode} onMode={setMode} />}
        {mode === 'type' && (
          <NameInput signing={signing} aria-label={messages.typeName} placeholder={messages.typeName} {...described} />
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
