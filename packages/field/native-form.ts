// What a browser does for its own controls, and has to be helped with for a pad.

/** The input types that count as text fields when Enter is pressed. */
export const TEXT_FIELD = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/

/** Calls `act` once every listener has heard an event that is on its way, unless one of them prevents it. */
export function asDefaultAction(event: Event, act: () => void): void {
  const path = event.composedPath()
  // For a listener that stops the event for the others on its own element too.
  const timer = setTimeout(settle)
  function settle(): void {
    clearTimeout(timer)
    for (const stop of path) stop.removeEventListener(event.type, onBubble)
    if (!event.defaultPrevented) act()
  }
  function onBubble(heard: Event): void {
    if (heard === event && (event.cancelBubble || event.currentTarget === path.at(-1))) settle()
  }
  for (const stop of path) stop.addEventListener(event.type, onBubble)
}

/**
 * Whether Enter in `field` would submit its form if the pads were not there. A form with no submit button is submitted
 * only when it has one text field, and a pad's real input counts as another.
 */
export function isOnlyTextField(field: HTMLInputElement, isPadInput: (input: Element) => boolean): boolean {
  const controls = [...(field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input,button')]
  const own = controls.filter((control) => control.form === field.form)
  const textFields = own.filter((control) => TEXT_FIELD.test(control.type) && !isPadInput(control))
  const hasButton = own.some(({ type }) => type === 'submit' || type === 'image')
  return !hasButton && textFields.length === 1 && textFields[0] === field
}

/** A value that a text input can hold, and that opens as the same signature. An input drops line breaks. */
export function withoutLineBreaks(value: string): string {
  if (!/[\r\n]/.test(value)) return value
  const breaksAreContent = /^\s*data:/i.test(value) && !/^[^,]*;base64,/i.test(value)
  return value.trim().replace(/[\r\n]/g, breaksAreContent ? encodeURIComponent : () => '')
}

/** Replaces one of the values under a name, and keeps their order. */
export function replaceEntry(data: FormData, name: string, old: string, value: string | File): void {
  const values = data.getAll(name)
  const index = values.indexOf(old)
  if (index < 0) return
  values[index] = value
  data.set(name, values[0])
  for (const other of values.slice(1)) data.append(name, other)
}

/**
 * The browser focuses an invalid control and then shows its bubble there, which would cover the pad and repeat the
 * field's own error. Call this at that focus: a control that takes up no room gets no bubble. One that is hidden
 * would get none either, but Chromium warns of that.
 */
export function avoidBubble(anchor: HTMLElement): void {
  anchor.style.transform = 'scale(0)'
}
