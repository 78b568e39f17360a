import type { PadState } from 'paraph/core'
import type { Messages } from 'paraph/field/internal'
import { setAttributes, setPressed, setText, showText } from './dom.js'
import { METHODS } from './method.js'
import type { Method, ParaphPadElement } from './types.js'
import { ACTIONS, type View } from './view.js'

/** All that decides what the element shows. */
export interface Shown {
  host: ParaphPadElement
  state: PadState
  messages: Messages
  method: Method
  offered: readonly Method[]
  /** By its own attribute or by a fieldset's. */
  disabled: boolean
  errorMessage: string
  outsideLabel: string
}

function renderArea({ canvas, hint }: View, { host, state, messages, method, disabled, outsideLabel }: Shown): void {
  const invites = state.isEmpty && !state.isDrawing && !disabled && !host.readOnly && method === 'draw'
  showText(hint, invites ? messages.hint : '')
  const ownName = outsideLabel ? `${outsideLabel}: ${messages.pad}` : messages.pad
  setAttributes(canvas, {
    tabindex: !disabled && '0',
    'aria-disabled': disabled && 'true',
    'aria-label': host.label || host.getAttribute('aria-label') || ownName,
  })
}

function renderToolbar(view: View, { host, state, messages, method, offered }: Shown): void {
  view.toolbar.hidden = host.readOnly
  setAttributes(view.modes, { hidden: offered.length < 2, 'aria-label': messages.mode })
  if (view.modes.firstChild !== view[offered[0]]) view.modes.prepend(view[offered[0]])
  for (const one of METHODS) setPressed(view[one], one === method)
  for (const button of [...METHODS, ...ACTIONS]) setText(view[button], messages[button])
  view.undo.disabled = !state.canUndo
  view.redo.disabled = !state.canRedo
  view.clear.disabled = state.isEmpty && !state.error
}

function renderTexts(view: View, { host, state, messages, errorMessage }: Shown): void {
  showText(view.label, host.label)
  showText(view.description, host.description)
  showText(view.error, errorMessage)
  const status = [
    state.isEmpty || state.error ? messages.empty : messages.signed,
    host.required && messages.isRequired,
    host.readOnly && messages.isReadOnly,
  ]
  setText(view.status, status.filter(Boolean).join(' '))
  for (const described of [view.canvas, view.name])
    setAttributes(described, {
      'aria-invalid': !!errorMessage && 'true',
      'aria-describedby': 'error description status',
    })
}

/** Brings the shadow tree up to date, apart from the name box and its fonts. */
export function render(view: View, shown: Shown): void {
  setAttributes(view.root, {
    disabled: shown.disabled,
    'data-mode': shown.method,
    'data-disabled': shown.disabled,
    'data-readonly': shown.host.readOnly,
    'data-invalid': !!shown.errorMessage,
  })
  renderArea(view, shown)
  renderToolbar(view, shown)
  renderTexts(view, shown)
}
