import type { KeyboardEvent } from 'react'
import type { Field } from './context.js'

/** While typing, Backspace and Delete edit the name, wherever in the widget the focus was. Says whether this one does. */
export function sendToNameBox(event: KeyboardEvent, { method, focus, root }: Field): boolean {
  if (method !== 'type' || !/^(Backspace|Delete)$/.test(event.key)) return false
  event.stopPropagation()
  focus()
  const box = root.current?.querySelector<HTMLInputElement>('input:focus')
  box?.setSelectionRange(box.value.length, box.value.length)
  return true
}

/** The shortcuts are bound on the canvas, and should work from the buttons too. */
export function forwardShortcut(event: KeyboardEvent, field: Field): void {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event
  const canvas = field.pad.canvas()
  if (key === 'Enter' || key === ' ' || sendToNameBox(event, field) || !canvas) return
  const init = { key, code, ctrlKey, metaKey, shiftKey, altKey, cancelable: true }
  if (canvas.dispatchEvent(new globalThis.KeyboardEvent('keydown', init))) return
  event.preventDefault()
  canvas.focus({ preventScroll: true })
}

/** What every button of a field has. */
export function buttonProps(field: Field): object {
  return {
    type: 'button',
    // After Back or a reload, Firefox brings back a button's `disabled` state, and not the ink that it went with.
    autoComplete: 'off',
    onKeyDown: (event: KeyboardEvent) => forwardShortcut(event, field),
  }
}
