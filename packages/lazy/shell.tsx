import { listen } from 'paraph/core/internal'
import { EARLY_ENGLISH, frameStyleSheet } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import type { SignaturePadProps } from 'paraph/parts/internal'
import { StyleElement } from 'paraph/react/internal'
import { useId, type ReactElement, type RefObject } from 'react'
import { EarlyInk } from './early-ink.js'
import type { EarlyPad } from './early-pad.js'

interface ShellProps {
  props: SignaturePadProps
  early: EarlyPad
  value: string
  hasFailed: boolean
  input: RefObject<HTMLInputElement | null>
  reset(): void
  refresh(isUrgent?: boolean): void
}

/** The field before its engine has come. It has the widget's frame and size, and is a real control in its form. */
export function Shell({ props, early, value, hasFailed, input, reset, refresh }: ShellProps): ReactElement {
  const { label, description, disabled, readOnly, methods, pointerTypes } = props
  const id = useId()
  const text = (key: keyof typeof EARLY_ENGLISH): string => props.messages?.[key] ?? EARLY_ENGLISH[key]
  const hasInk = early.strokes.length > 0
  const canDraw = !disabled && !readOnly && (methods?.[0] ?? 'draw') === 'draw'
  const problem = early.customError || (props.required && !value && !hasInk ? text('required') : '')
  const error = hasFailed ? text('notLoaded') : props.error || (early.wasValidated && problem)

  useCommitEffect(() => {
    const control = input.current!
    const { form } = control
    // A script that checks the form and sends it by itself would leave this ink behind.
    control.setCustomValidity(hasFailed && hasInk ? text('notLoaded') : problem)
    function submit(event: SubmitEvent): void {
      // Only the engine can post ink, a file, or a line break, which an input drops.
      if (!early.strokes.length && props.submitAs !== 'file' && !value.includes('\n')) return
      event.preventDefault()
      event.stopImmediatePropagation()
      early.pointerId = undefined
      early.submit = () => form!.requestSubmit(event.submitter?.isConnected ? event.submitter : undefined)
      refresh(true)
    }
    return listen(
      form ?? control,
      { submit, reset: (event) => setTimeout(() => event.defaultPrevented || reset()) },
      { capture: true },
    )
  })

  function onInvalid(): void {
    early.wasValidated = true
    refresh(true)
  }

  return (
    <fieldset
      className={`paraph ${props.className ?? ''}`}
      style={props.style}
      dir={props.dir}
      hidden={props.hidden}
      disabled={disabled}
      data-loading=""
      data-invalid={error ? '' : undefined}
      onFocus={() => refresh(true)}
    >
      {label && (
        <legend id={id} className="paraph-label">
          {label}
        </legend>
      )}
      <StyleElement nonce={props.nonce} styleSheet={frameStyleSheet} />
      <input
        ref={input}
        id={props.id}
        name={props.name}
        form={props.form}
        className="paraph-unseen"
        value={value}
        required={props.required && !hasInk}
        disabled={disabled}
        readOnly={readOnly}
        autoComplete="off"
        tabIndex={-1}
        aria-hidden
        onChange={() => {}}
        onInvalid={onInvalid}
        onFocus={({ target }) => target.parentElement!.querySelector<SVGElement>('.paraph-canvas')!.focus()}
      />
      <div className="paraph-card">
        {!readOnly && <div className="paraph-toolbar" />}
        <div className="paraph-area">
          <div className="paraph-baseline" aria-hidden>
            {canDraw && !value && !hasInk && <span className="paraph-hint">{text('hint')}</span>}
          </div>
          <EarlyInk
            early={early}
            refresh={refresh}
            // A value cannot be shown yet, and nobody should add to what they cannot see.
            accepts={(type) =>
              canDraw &&
              !value &&
              !input.current!.matches(':disabled') &&
              (pointerTypes?.includes(type as never) ?? true)
            }
            className="paraph-canvas"
            stroke={props.penColor ?? 'currentColor'}
            role="application"
            tabIndex={disabled ? undefined : 0}
            aria-label={props['aria-label'] ?? text('pad')}
            aria-labelledby={props['aria-labelledby'] ?? (label ? id : undefined)}
          />
        </div>
      </div>
      {description && <div className="paraph-description">{description}</div>}
      {error && (
        <div className="paraph-error" role="alert">
          {error}
        </div>
      )}
    </fieldset>
  )
}
