import type { Field } from './field.js'

/** A key press, from the DOM or from React. */
type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey' | 'preventDefault' | 'stopPropagation'
>

/** While typing, Backspace and Delete edit the name, wherever in the widget the focus was. Says whether this one does. */
export function sendToNameBox(event: KeyPress, field: Field): boolean {
  if (field.view().method !== 'type' || !/^(Backspace|Delete)$/.test(event.key)) return false
  event.stopPropagation()
  const box = field.focus() as HTMLInputElement | null
  box?.setSelectionRange?.(box.value.length, box.value.length)
  return true
}

/** The shortcuts are bound on the canvas, and should work from the buttons too. */
export function forwardShortcut(event: KeyPress, field: Field): void {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event
  const canvas = field.pad.canvas()
  if (key === 'Enter' || key === ' ' || sendToNameBox(event, field) || !canvas) return
  const copy = new KeyboardEvent('keydown', { key, code, ctrlKey, metaKey, shiftKey, altKey, cancelable: true })
  if (canvas.dispatchEvent(copy)) return
  event.preventDefault()
  canvas.focus({ preventScroll: true })
}
