import { isDark, luminance, parseColor, watchTheme } from 'paraph/core/surface/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useState, type RefObject } from 'react'

/** Whether an element has light text, and so is on a dark page. It is looked at only while `needed`. */
export function useDarkPage(ref: RefObject<HTMLElement | null>, needed: boolean): boolean {
  const [isOnDark, setOnDark] = useState(false)
  useCommitEffect(() => {
    const element = ref.current!
    const view = element.ownerDocument.defaultView
    if (!needed || !view?.CanvasRenderingContext2D || !view.matchMedia) return
    const look = (): void => setOnDark(!isDark(luminance(parseColor(view.getComputedStyle(element).color))))
    look()
    return watchTheme(element, look).stop
  }, [ref, needed])
  return needed && isOnDark
}
