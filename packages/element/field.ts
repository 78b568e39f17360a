import type { Signature, SignatureError } from 'paraph/core'
import { createInternalPad, listen, stopAll, type InternalPad } from 'paraph/core/internal'
import { createTypist, resolveMessages, type OutlineName } from 'paraph/field/internal'
import { padOptionsOf } from './attributes.js'
import { createControl, type Control } from './control.js'
import { bindInteractions } from './interactions.js'
import { adoptStyles, followDarkPage } from './look.js'
import { createMethodChoice } from './method.js'
import { createValueOwner, type ValueOwner } from './owner.js'
import { render } from './render.js'
import type { ParaphPadElement } from './types.js'
import { createTyping } from './typing.js'
import { createView } from './view.js'

/** What is behind one element. It lives as long as the element, so a move in the DOM keeps the ink and its history. */
export interface Field {
  pad: InternalPad
  owner: ValueOwner
  control: Control
  /** Catches up with the element's attributes and properties. */
  configure(): void
  focus(options?: FocusOptions): void
  connect(): void
  disconnect(): void
}

/** It does not bubble, or the window would take it for an uncaught error. */
function dispatchError(host: HTMLElement, error: SignatureError): void {
  const event = new ErrorEvent('error', { error, message: error.message, cancelable: true })
  if (host.dispatchEvent(event)) console.error(error)
}

/** Makes an element's parts, and connects them. */
export function createField(
  host: ParaphPadElement,
  internals: ElementInternals,
  loadTracer: () => Promise<OutlineName>,
): Field {
  const view = createView()
  const shadow = host.attachShadow({ mode: 'open', delegatesFocus: true })
  shadow.append(view.root)

  const pad = createInternalPad(null, {})
  const methods = createMethodChoice(host, pad)
  const typing = createTyping(host, view, pad, createTypist(pad, loadTracer))
  const isTyping = (): boolean => methods.current() === 'type'
  const focusTarget = (): HTMLElement => (isTyping() ? view.name : view.canvas)
  const control = createControl({ host, internals, pad, anchor: focusTarget, changed: update, report })
  let leavePage: (() => void) | undefined
  let lastBadOption: string | undefined
  /** The signature that reached a limit. */
  let fullAt: Signature | undefined

  function report(error: SignatureError): void {
    // Later, so that code which has just made the element can still listen, and so that a stroke that reached a limit
    // has been kept.
    queueMicrotask(() => {
      if (error.code === 'too-large' && !pad.error) fullAt = pad.signature
      update()
      dispatchError(host, error)
    })
  }

  function outsideLabel(): string {
    const labels = leavePage ? [...internals.labels] : []
    return labels.map((label) => label.textContent?.trim()).join(' ')
  }

  function update(): void {
    const messages = resolveMessages(host.messages)
    const limitMessage = fullAt === pad.signature ? messages.tooLarge : ''
    render(view, {
      host,
      state: pad,
      messages,
      method: methods.current(),
      offered: methods.offered(),
      disabled: host.matches(':disabled'),
      errorMessage: host.error || control.complaint() || limitMessage,
      outsideLabel: outsideLabel(),
    })
    typing.render(isTyping(), messages)
    control.sync()
  }

  function configure(): void {
    const locks = {
      disabled: host.matches(':disabled'),
      readOnly: host.readOnly,
      // While typing the canvas is a preview, and a passing finger must not replace the name.
      pointerTypes: isTyping() ? [] : host.pointerTypes,
    }
    try {
      pad.setOptions({ ...padOptionsOf(host), exportOptions: host.exportOptions, ...locks })
      lastBadOption = undefined
    } catch (error) {
      // A bad pen option must not leave a locked pad open.
      pad.setOptions(locks)
      if (`${error}` !== lastBadOption) report(error as SignatureError)
      lastBadOption = `${error}`
    }
    update()
  }

  function connect(): void {
    const page = host.ownerDocument.defaultView
    // A callback may run after the element has moved on again.
    if (leavePage || !page || !host.isConnected) return
    adoptStyles(shadow, page)
    // A label further down the page has not been parsed yet.
    const frame = page.requestAnimationFrame(update)
    leavePage = stopAll(typing.connect(page), followDarkPage(view.root, page), () => page.cancelAnimationFrame(frame))
    configure()
    pad.setCanvas(view.canvas)
  }

  function disconnect(): void {
    leavePage?.()
    leavePage = undefined
    // Leaving the canvas would drop the stroke under way.
    pad.endStroke()
    pad.setCanvas(null)
  }

  pad.on('error', report)
  pad.subscribe(() => {
    fullAt = undefined
    const before = methods.current()
    methods.follow()
    if (methods.current() === before) update()
    else configure()
  })
  // Nothing tells of a label that changes, so it is read again when it is about to be announced.
  listen(host, { focusin: update })
  bindInteractions({
    host,
    view,
    pad,
    isTyping,
    choose(method) {
      methods.choose(method)
      configure()
      if (isTyping()) view.name.focus()
    },
  })

  return {
    pad,
    owner: createValueOwner(host, pad),
    control,
    configure,
    focus: (options) => focusTarget().focus(options),
    connect,
    disconnect,
  }
}
