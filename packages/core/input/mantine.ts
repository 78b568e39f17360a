const ATTRIBUTE = 'data-mantine-stop-propagation'

/**
 * Mantine's modals hear Escape on the window, in the capture phase, where nothing can get ahead of them. They leave the
 * key alone if its target has this attribute. Returns the function that takes it off again.
 */
export function keepEscapeFromMantine(target: Element | null): () => void {
  if (!target || target.hasAttribute(ATTRIBUTE)) return () => {}
  target.setAttribute(ATTRIBUTE, 'true')
  return () => target.removeAttribute(ATTRIBUTE)
}
