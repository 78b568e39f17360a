import type { InternalPad } from 'paraph/core/internal'
import type { ParaphPadElement } from './types.js'

/** How the page sets the value, as it does an `<input>`'s. */
export interface ValueOwner {
  /** The `value` property was set. */
  assign(value: string): void
  /** The `value` attribute changed. It counts only until the signer or the page has set the value. */
  followDefault(): void
}

/** Tells the page of the signer's changes, and takes the values that the page gives. */
export function createValueOwner(host: ParaphPadElement, pad: InternalPad): ValueOwner {
  let isDirty = false
  let isJustAnnounced = false

  pad.on('change', () => {
    isDirty = true
    isJustAnnounced = true
    setTimeout(() => {
      isJustAnnounced = false
    })
    host.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    host.dispatchEvent(new Event('change', { bubbles: true }))
  })

  pad.on('reset', () => {
    isDirty = false
  })

  return {
    assign(value) {
      isDirty = true
      // A binding echoes each change, which must not cost the history. But a later '' is meant for the next signer,
      // who must not be able to undo their way to the last one's ink.
      const isEcho = value === pad.value && (value !== '' || isJustAnnounced)
      if (!isEcho) pad.setValue(value)
    },
    followDefault() {
      if (!isDirty && !pad.isDrawing && host.defaultValue !== pad.value) pad.setValue(host.defaultValue)
    },
  }
}
