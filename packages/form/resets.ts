import type { Control } from 'react-hook-form'

/** `'loaded'` is default values arriving late, which react-hook-form also carries out as a reset. */
export type ResetKind = 'reset' | 'loaded'

/**
 * Calls `listener` at each reset of a form, and returns the unsubscribe. The public API shows a reset only as a new
 * value, and a reset from `''` to `''` must still drop the history, so this reads the form's own stream of updates.
 */
export function onReset(control: Control, listener: (kind: ResetKind) => void): () => void {
  let hadValues = false
  // A `values` prop that is there from the start is applied in the same flush of effects as this.
  queueMicrotask(() => (hadValues ||= !!control._options.values))
  return control._subjects.state.subscribe({
    next(update) {
      // Only a reset sends these two without the whole state.
      if (!('submitCount' in update && 'dirtyFields' in update) || 'disabled' in update) return
      const loaded = control._formState.isLoading || (!!control._options.values && !hadValues)
      hadValues ||= !!control._options.values
      listener(loaded ? 'loaded' : 'reset')
    },
  }).unsubscribe
}
