import { SignatureError } from 'paraph/core'
import { listen, stopAll } from 'paraph/core/internal'
import {
  createField,
  createOwnedPad,
  followPageTheme,
  linkToForm,
  type Field,
  type Tracer,
} from 'paraph/field/internal'
import { padOptionsOf } from './attributes.js'
import { bindInteractions, takeNameInput } from './interactions.js'
import { adoptStyles } from './look.js'
import { createValueOwner, type ValueOwner } from './owner.js'
import { render } from './render.js'
import { mistakeIn, settingsOf } from './settings.js'
import { createTree } from './tree.js'
import type { ParaphPadElement } from './types.js'

/** What is behind one element. It lives as long as the element, so a move in the DOM keeps the ink and its history. */
export interface Widget {
  field: Field
  owner: ValueOwner
  /** Catches up with the element's attributes and properties. */
  configure(): void
  joinForm(form: HTMLFormElement | null): void
  connect(): void
  disconnect(): void
}

/** What a browser keeps for Back, in place of the signature. Without any, it would not say that it restored the value. */
const STATE_TO_RESTORE = 'unsigned'

/** It does not bubble, or the window would take it for an uncaught error. */
function dispatchError(host: HTMLElement, error: SignatureError): void {
  const event = new ErrorEvent('error', { error, message: error.message, cancelable: true })
  if (host.dispatchEvent(event)) console.error(error)
}

/** Makes an element's shadow tree, and has it show a field. */
export function createWidget(
  host: ParaphPadElement,
  internals: ElementInternals,
  fetchTracer: () => Promise<Tracer>,
): Widget {
  const tree = createTree()
  const shadow = host.attachShadow({ mode: 'open', delegatesFocus: true })
  shadow.append(tree.root)

  const owned = createOwnedPad({}, fetchTracer)
  const { pad } = owned
  const field = createField(owned, settingsOf(host), () => (tree.typing.hidden ? null : tree.name))
  const link = linkToForm(field, {
    control: host,
    asFileSetting: 'submit-as="file"',
    setValue: (value) => internals.setFormValue(value, STATE_TO_RESTORE),
    setValidity(isChecked) {
      const problem = isChecked ? field.problem() : ''
      const [badInput, customError] = [!!pad.error, !!field.customError()]
      const flags = problem ? { badInput, customError, valueMissing: !badInput && !customError } : {}
      internals.setValidity(flags, problem, tree.status)
    },
  })
  let leavePage: (() => void) | undefined
  let leaveForm: (() => void) | undefined
  let lastMistake = ''

  function onError(error: SignatureError): void {
    // Later, so that code which has just made the element can still listen.
    queueMicrotask(() => dispatchError(host, error))
  }

  function update(): void {
    const labels = leavePage ? [...internals.labels] : []
    render(tree, host, field, labels.map((label) => label.textContent?.trim()).join(' '))
    link.sync()
    field.rendered()
  }

  function configure(): void {
    const { exportOptions, defaultValue, readOnly } = host
    field.setSettings(settingsOf(host))
    owned.setOptions({ ...padOptionsOf(host), exportOptions, defaultValue, readOnly, onError })
    owned.settle()
    const mistake = mistakeIn(host)
    if (mistake && mistake !== lastMistake) onError(new SignatureError('invalid', mistake))
    lastMistake = mistake
    update()
  }

  function connect(): void {
    const page = host.ownerDocument.defaultView
    // A callback may run after the element has moved on again.
    if (leavePage || !page || !host.isConnected) return
    adoptStyles(shadow, page)
    // A label further down the page has not been parsed yet.
    const frame = page.requestAnimationFrame(update)
    leavePage = stopAll(
      // Only the window is ahead of a page that listens in the capture phase.
      takeNameInput(page, tree, field),
      followPageTheme(tree.root),
      () => page.cancelAnimationFrame(frame),
    )
    configure()
    pad.setCanvas(tree.canvas)
  }

  function disconnect(): void {
    leavePage?.()
    leavePage = undefined
    // Leaving the canvas would drop the stroke under way.
    pad.endStroke()
    owned.signing().controls.leave()
    pad.setCanvas(null)
  }

  owned.setOptions({ onError })
  owned.parts.add(tree.root)
  owned.connect()
  field.connect()
  owned.subscribe(update)
  // Nothing tells of a label that changes, so it is read again when it is about to be announced.
  listen(host, { focusin: update, invalid: link.onInvalid })
  bindInteractions(host, tree, field)

  return {
    field,
    owner: createValueOwner(host, pad),
    configure,
    connect,
    disconnect,
    joinForm(form) {
      leaveForm?.()
      leaveForm = form ? listen(form, link.listeners, { capture: true }) : undefined
    },
  }
}
