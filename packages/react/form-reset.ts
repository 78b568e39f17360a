/** Calls `reset` when a form is reset and nobody prevents it. Returns the unsubscribe. */
export function onFormReset(form: HTMLFormElement, reset: () => void): () => void {
  function hear(event: Event): void {
    // React's onReset runs further up and may still prevent it, so the answer is read at the top.
    const top = event.composedPath().pop()!
    const timer = setTimeout(settle)
    function settle(): void {
      clearTimeout(timer)
      top.removeEventListener('reset', settle)
      if (!event.defaultPrevented) reset()
    }
    top.addEventListener('reset', settle)
  }
  form.addEventListener('reset', hear)
  return () => form.removeEventListener('reset', hear)
}
