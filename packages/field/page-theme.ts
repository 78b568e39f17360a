import { isDark, luminance, parseColor, watchTheme } from 'paraph/core/surface/internal'

/** Marks an element `data-dark` while its text is light, and `data-light` otherwise. Returns what stops that. */
export function followPageTheme(root: HTMLElement): () => void {
  const view = root.ownerDocument.defaultView
  if (!view?.CanvasRenderingContext2D || !view.matchMedia) return () => {}
  function look(): void {
    const hasDarkText = isDark(luminance(parseColor(view!.getComputedStyle(root).color)))
    root.toggleAttribute('data-light', hasDarkText)
    root.toggleAttribute('data-dark', !hasDarkText)
  }
  look()
  return watchTheme(root, look).stop
}
