// Everything that reads react-hook-form's private fields is in this file.
// test/forms/hook-form-internals.dom.test.tsx fails when a release changes them.
import { SignatureError } from 'paraph/core'
import { get, set, type Control, type Field } from 'react-hook-form'

/**
 * `'loaded'` is default values arriving late, which react-hook-form carries out as a reset. `'kept'` is a reset with
 * `keepValues` or `keepDirtyValues`. Only `'reset'` ends a signing.
 */
export type ResetKind = 'reset' | 'loaded' | 'kept'

/** What a form can tell of. */
export interface FormListeners {
  reset?(kind: ResetKind): void
  /** Any other news. `valuesChanged` may be the first step of a reset. */
  update?(news: { valuesChanged: boolean; finishedLoading: boolean; isWholeState: boolean }): void
}

export function checkVersion(control: Control): void {
  if (typeof control._subscribe !== 'function')
    throw new SignatureError('unsupported', 'paraph/form needs react-hook-form 7.55 or later.')
}

/** A field's value. `useController` takes `undefined` for the value at mount, and would bring an old signature back. */
export const formValueOf = (control: Control, name: string): string | undefined => get(control._formValues, name)

/** Changes a field's value, and tells nobody. */
export function setFormValue(control: Control, name: string, value: string): void {
  set(control._formValues, name, value)
}

export const defaultValueOf = (control: Control, name: string): string | undefined => get(control._defaultValues, name)

/**
 * Follows a form's own stream of updates, and returns the unsubscribe. The public API shows a reset only as a new
 * value, and a reset from `''` to `''` must still drop the history.
 */
export function watchForm(control: Control, listeners: FormListeners): () => void {
  // A `values` prop that is there from the start is applied by an effect, once the form has mounted.
  let hadValues = !!control._options.values && control._state.mount
  /** The form's dirty fields when a reset replaced its values. `keepValues` skips that step. */
  let dirtyAtReplacing: object | undefined

  function kindOfReset(dirtyFields: object = {}): ResetKind {
    const { values, resetOptions } = control._options
    const isFirstValues = !!values && !hadValues
    if (control._formState.isLoading || isFirstValues) return 'loaded'
    if (!dirtyAtReplacing) return 'kept'
    // keepDirtyValues leaves the names registered, but so does a new `values`.
    if (!control._names.mount.size) return 'reset'
    if (resetOptions?.keepDirtyValues) return 'kept'
    // Without these two, only keepDirtyValues leaves a field dirty.
    if (resetOptions?.keepDirty || resetOptions?.keepDefaultValues) return 'reset'
    const isStillDirty = Object.keys(dirtyAtReplacing).some((name) => name in dirtyFields)
    return dirtyFields === dirtyAtReplacing || isStillDirty ? 'kept' : 'reset'
  }

  const subscriptions = [
    control._subjects.array.subscribe({
      next({ name }) {
        if (name === undefined) dirtyAtReplacing = control._formState.dirtyFields
      },
    }),
    control._subjects.state.subscribe({
      next(update) {
        const isWholeState = 'disabled' in update && 'submitCount' in update
        // Only a reset sends these two without the whole state.
        if (!isWholeState && 'submitCount' in update && 'dirtyFields' in update) {
          const kind = kindOfReset(update.dirtyFields)
          hadValues ||= !!control._options.values
          dirtyAtReplacing = undefined
          listeners.reset?.(kind)
        } else {
          const finishedLoading = update.isLoading === false && !isWholeState
          listeners.update?.({ valuesChanged: 'values' in update, finishedLoading, isWholeState })
        }
      },
    }),
  ]
  return () => subscriptions.forEach((subscription) => subscription.unsubscribe())
}

/**
 * Calls `listener` whenever the form writes to a field's ref. `resetField` does, and it tells of no change when the
 * value stays the same. Call it after each `field.ref()`, which may make a new ref.
 */
export function onWriteToRef(control: Control, name: string, listener: () => void): void {
  const ref = (get(control._fields, name) as Field | undefined)?._f?.ref
  if (ref)
    Object.defineProperty(ref, 'value', { configurable: true, get: () => formValueOf(control, name), set: listener })
}

/** Tells `reset({})` from other resets. In version 7.55 it empties the default values, yet fills the form with them. */
export function createEmptyResetFix(control: Control, name: string): () => void {
  let lastDefaults = control._defaultValues
  return () => {
    const defaults = control._defaultValues
    const wasEmptied = defaults !== lastDefaults && !Object.keys(defaults).length
    lastDefaults = defaults
    if (wasEmptied && formValueOf(control, name)) setFormValue(control, name, '')
  }
}
