import { listen } from 'paraph/core/internal'
import { asDefaultAction, avoidBubble, forwardShortcut, sendToNameBox, type Field } from 'paraph/field/internal'
import { submitImplicitly } from './implicit-submit.js'
import { ACTIONS, METHODS, type Tree } from './tree.js'
import type { ParaphPadElement } from './types.js'

// Safari does not focus a clicked button, which would count as leaving the widget.
const keepFocus = (event: Event): void => event.preventDefault()
// Vue's v-model would take these for the element's own, and ignore its input events in between.
const keepInside = (event: Event): void => event.stopPropagation()

/** Gives the field the name box's input, as heard on `target`. Returns the function that stops. */
export function takeNameInput(target: EventTarget, { name }: Tree, field: Field): () => void {
  function input(event: Event): void {
    if (event.composedPath()[0] !== name) return
    // The page hears of a change from the element itself, and only once.
    event.stopImmediatePropagation()
    field.typeName(name.value, (event as InputEvent).inputType)
  }
  return listen(target, { input }, { capture: true })
}

/** Passes the field its clicks and keys. The pad binds the drawing itself. */
export function bindInteractions(host: ParaphPadElement, tree: Tree, field: Field): void {
  for (const action of ACTIONS) listen(tree[action], { mousedown: keepFocus, click: () => field.press(action) })
  for (const method of METHODS) listen(tree[method], { click: () => field.choose(method) })
  for (const buttons of [tree.toolbar, tree.fonts])
    listen(buttons, { keydown: (event) => forwardShortcut(event, field) })
  listen(tree.label, { mousedown: keepFocus, click: () => host.focus() })
  // On the area and in the capture phase, to be ahead of the pad's own shortcuts.
  listen(tree.canvas.parentElement!, { keydown: (event) => sendToNameBox(event, field) }, { capture: true })
  listen(tree.canvas, { click: () => tree.typing.hidden || host.focus() })

  takeNameInput(tree.name, tree, field)
  listen(tree.name, {
    compositionstart: keepInside,
    compositionend: keepInside,
    keypress(event) {
      const { form } = host
      if (event.key === 'Enter' && form) asDefaultAction(event, () => submitImplicitly(form))
    },
  })

  // The browser reports an invalid value at the status.
  listen(tree.status, {
    focus() {
      host.focus()
      avoidBubble(tree.status)
    },
  })
  // A label outside clicks the element itself.
  listen(host, { click: (event) => event.composedPath()[0] === host && host.focus() })
  // Turbo keeps the element when it morphs the page into a fresh one, and empties only the browser's own controls.
  host.addEventListener('turbo:morph-element', () => field.pad.isDrawing || host.reset())
}
