import { listen } from 'paraph/core/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useRef, type RefObject } from 'react'

const stopHere = (event: Event): void => event.stopPropagation()

/** The props of an input that is no part of the app's form. */
export interface PrivateInput {
  ref: RefObject<HTMLInputElement | null>
  form: string
}

/**
 * Keeps an input to the panel. A form does not own it or hear of it, a dialog does not take a closed file chooser for
 * its own `cancel`, and a drawer does not follow a drag on it. React does not hear of it either, hence `onInput`.
 */
export function usePrivateInput(onInput: (input: HTMLInputElement) => void): PrivateInput {
  const ref = useRef<HTMLInputElement>(null)
  useCommitEffect(() => {
    const input = ref.current!
    function report(event: Event): void {
      event.stopPropagation()
      // Some browsers send a file input no `input` event, and a slider's `change` comes only when it is let go.
      if (event.type === (input.type === 'file' ? 'change' : 'input')) onInput(input)
    }
    return listen(input, {
      input: report,
      change: report,
      cancel: stopHere,
      click: stopHere,
      pointerdown: stopHere,
      mousedown: stopHere,
      touchstart: stopHere,
    })
  })
  // An id that no form has.
  return { ref, form: 'paraph-no-form' }
}
