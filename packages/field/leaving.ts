import { listen, stopAll } from 'paraph/core/internal'

/** An element, and the host of each shadow root that it is in. A listener outside a root sees only its host. */
export function withHosts(element: Element): Element[] {
  const { host } = element.getRootNode() as Partial<ShadowRoot>
  return host ? [element, ...withHosts(host)] : [element]
}

/** Calls `listener` when a press or the focus goes anywhere but to the canvas or to `parts`. Returns what stops that. */
export function watchLeaving(canvas: Element, parts: WeakSet<Node>, listener: () => void): () => void {
  const isPart = (node: Node | null): boolean =>
    !!node && (node === canvas || parts.has(node) || isPart(node.parentNode))
  let timer: ReturnType<typeof setTimeout> | undefined

  function checkFocus(): void {
    const { activeElement } = canvas.getRootNode() as Document | ShadowRoot
    if (!isPart(activeElement) || !canvas.ownerDocument.hasFocus()) listener()
  }

  const stops = withHosts(canvas).map((inner) => {
    function checkTarget({ target }: Event): void {
      if (target !== inner && !isPart(target as Node)) listener()
    }
    function focusout(): void {
      clearTimeout(timer)
      // Later, since the focus is nowhere for a moment when it moves within the widget.
      timer = setTimeout(checkFocus)
    }
    return listen(inner.getRootNode(), { pointerdown: checkTarget, focusin: checkTarget, focusout }, { capture: true })
  })
  return stopAll(...stops, () => clearTimeout(timer))
}
