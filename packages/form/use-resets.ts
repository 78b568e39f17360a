import type { SignaturePadHandle } from 'paraph'
import type { InternalPad } from 'paraph/core/internal'
import { useCommitEffect, useLastingEffect } from 'paraph/hooks/internal'
import { useReducer, useRef } from 'react'
import type { Control, ControllerRenderProps } from 'react-hook-form'
import { createEmptyResetFix, defaultValueOf, formValueOf, onWriteToRef, watchForm } from './internals.js'

/** A pad, with what react-hook-form calls on a field's ref. */
export type FieldTarget = Pick<SignaturePadHandle, 'pad' | 'focus' | 'select' | 'setCustomValidity' | 'reportValidity'>

/**
 * Ends a pad's signing when its form or its field is reset, or Undo would show the next signer what the last one had
 * cleared. It goes on while the field is hidden. `restoreDefault` is for a reset that the widget hears first: a reset
 * button, or its own `reset()`. Returns the function that hands it the pad.
 */
export function useResets(
  control: Control,
  field: ControllerRenderProps,
  restoreDefault: () => void,
): (target: FieldTarget) => void {
  const { name } = field
  const [, render] = useReducer((count: number) => count + 1, 0)
  const isShown = useRef(false)
  useCommitEffect(() => {
    isShown.current = true
    return () => {
      isShown.current = false
    }
  }, [])
  const connected = useRef<FieldTarget>(undefined)
  const stopHearingWidget = useRef<() => void>(undefined)
  const formResets = useRef(0)
  /** Set from a write to the field's ref until the end of that turn, or until it proves to be part of a form's reset. */
  const wasWritten = useRef(false)

  useLastingEffect(() => {
    const fixEmptyReset = createEmptyResetFix(control, name)
    let isLive = true

    function endSigning(keepStroke = false): void {
      forgetWrite()
      connected.current?.pad.setValue(formValueOf(control, name) ?? defaultValueOf(control, name), { keepStroke })
      render()
    }

    const unwatch = watchForm(control, {
      reset(kind) {
        forgetWrite()
        formResets.current++
        if (kind === 'reset') fixEmptyReset()
        const isKept = kind === 'kept' && (formValueOf(control, name) ?? '') === connected.current?.pad.value
        if (isKept) render()
        else endSigning(kind === 'loaded')
      },
      update({ isWholeState, valuesChanged }) {
        const pad = connected.current?.pad
        if (isWholeState && wasWritten.current) {
          // This is resetField, unless a reset that keeps dirty values is under way, which must not cut a stroke.
          if (pad?.isDrawing) queueMicrotask(() => wasWritten.current && endSigning())
          else endSigning()
        } else if (valuesChanged && pad && !isShown.current) {
          // While the field is hidden, useController hears nothing.
          queueMicrotask(() => isLive && render())
        }
      },
    })
    return () => {
      isLive = false
      unwatch()
      stopHearingWidget.current?.()
    }
  }, [control, name])

  function noteWrite(): void {
    wasWritten.current = true
    // Two turns, so that it outlasts a check that was put off by one.
    queueMicrotask(() => queueMicrotask(forgetWrite))
  }

  function forgetWrite(): void {
    wasWritten.current = false
  }

  // The form gives a hidden field a new ref when it renders.
  useLastingEffect(() => onWriteToRef(control, name, noteWrite))

  function onWidgetReset(): void {
    const resetsBefore = formResets.current
    restoreDefault()
    connected.current!.pad.setValue(formValueOf(control, name))
    render()
    // The form's own reset() resets its element on the way, and a change would have the empty field validated.
    queueMicrotask(() => formResets.current === resetsBefore && field.onChange(formValueOf(control, name)))
  }

  return (target) => {
    const { pad, focus, select, setCustomValidity, reportValidity } = target
    connected.current = target
    stopHearingWidget.current?.()
    stopHearingWidget.current = (pad as InternalPad).on('reset', onWidgetReset)
    // Not the handle itself, which version 8 would write the value to.
    field.ref({ focus, select, setCustomValidity, reportValidity })
    onWriteToRef(control, name, noteWrite)
  }
}
