type Listeners = { [Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name]) => void }

/** Binds DOM listeners, none of them passive, and returns one function that unbinds them all. */
export function listen(target: EventTarget, listeners: Listeners, { capture = false } = {}): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][]
  for (const [name, listener] of entries) target.addEventListener(name, listener, { capture, passive: false })
  return () => entries.forEach(([name, listener]) => target.removeEventListener(name, listener, { capture }))
}

/** One function that calls all of these. */
export function stopAll(...stops: (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop())
}
