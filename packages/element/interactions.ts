import { listen, type InternalPad } from 'paraph/core/internal'
import { METHODS } from './method.js'
import type { Method } from './types.js'
import { ACTIONS, type View } from './view.js'

interface Interactive {
  host: HTMLElement
  view: View
  pad: InternalPad
  isTyping(): boolean
  choose(method: Method): void
}

/** Binds the clicks and keys of the buttons, the labels and the canvas. The pad binds the drawing itself. */
export function bindInteractions({ host, view, pad, isTyping, choose }: Interactive): void {
  const { canvas, name } = view
  const focusCanvas = (): void => canvas.focus({ preventScroll: true })
  // Safari does not focus a clicked button, which would count as leaving the widget.
  const keepFocus = (event: Event): void => event.preventDefault()

  /** While typing, Backspace and Delete edit the name, wherever in the widget the focus was. */
  function sendToNameBox(event: KeyboardEvent): void {
    if (!isTyping() || event.target === name || !/^(Backspace|Delete)$/.test(event.key)) return
    event.stopPropagation()
    name.focus()
    name.setSelectionRange(name.value.length, name.value.length)
  }

  /** The shortcuts are bound on the canvas, and should work from the buttons too. */
  function forwardShortcut(event: KeyboardEvent): void {
    const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event
    const copy = new KeyboardEvent('keydown', { key, code, ctrlKey, metaKey, shiftKey, altKey, cancelable: true })
    if (canvas.dispatchEvent(copy)) return
    event.preventDefault()
    focusCanvas()
  }

  for (const action of ACTIONS) {
    listen(view[action], {
      mousedown: keepFocus,
      click() {
        pad[action]()
        // A button that has just disabled itself would drop the keyboard's place.
        if (view[action].disabled) focusCanvas()
      },
    })
  }
  for (const method of METHODS) listen(view[method], { click: () => choose(method) })

  listen(view.root, { keydown: sendToNameBox }, { capture: true })
  listen(view.toolbar, { keydown: forwardShortcut })
  listen(view.label, { mousedown: keepFocus, click: () => host.focus() })
  listen(canvas, {
    click() {
      if (isTyping()) name.focus()
    },
  })
  listen(host, {
    click(event) {
      // A label outside clicks the element itself.
      if (event.composedPath()[0] === host) host.focus()
    },
  })
}
