import { createBus } from '../bus/bus.js'
import { SignatureError } from '../model/errors.js'
import { createActiveStroke } from './active-stroke.js'
import { createAttachment } from './attachment.js'
import { createDisplay, type SurfaceFactory } from './display.js'
import { createLedger } from './ledger.js'
import { editActions } from './edit-actions.js'
import { createExports } from './exports.js'
import type { PadBus, Workings } from './workings.js'
import { rehearse } from './rehearse.js'
import { createSettings } from './settings.js'
import { isSameState, stateOf } from './state.js'
import { strokeActions } from './stroke-actions.js'
import type { ChangeReason, InitialPadOptions, InternalPad, Pad } from './types.js'

/** Makes a pad on a canvas. With `null` it touches no DOM until `setCanvas`, and is 500 by 200 px. */
export function createPad(canvas: HTMLCanvasElement | null, initial: InitialPadOptions = {}): Pad {
  return createInternalPad(canvas, initial)
}

/** `createPad`, with the members that only Paraph's own entry points use. It only connects the workings. */
export function createInternalPad(
  canvas: HTMLCanvasElement | null,
  initial: InitialPadOptions,
  customSurface?: SurfaceFactory,
): InternalPad {
  const bus: PadBus = createBus({
    onError(cause, name) {
      if (name === 'error') console.error(cause)
      else report(new SignatureError('listener-failed', `A listener for ${name} threw: ${cause}`, { cause }))
    },
  })
  const settings = createSettings(initial)
  const ledger = createLedger(initial.value, settings.options, report)
  const stroke = createActiveStroke(report)
  const display = createDisplay({
    signature: () => ledger.current().signature,
    gesture: stroke.gesture,
    backgroundImage: () => settings.options().backgroundImage,
    customSurface,
    failed(error) {
      publish()
      report(error)
    },
  })
  const attachment = createAttachment(display, {
    pad: () => pad,
    options: settings.options,
    hover: (sample, pointerType) => bus.emit('hover', { sample, pointerType }),
    withheld: (event) => bus.emit('withheld', event),
    shortcut(action) {
      if (!bus.emit('shortcut', action)) pad[action]()
    },
  })
  const workings: Workings = { settings, ledger, stroke, display, attachment, bus, report, publish, announce }
  let state = stateOf(workings)
  let stopRehearsal: (() => void) | undefined
  const awaitsFirstStroke = (): boolean => !settings.isLocked() && !stroke.gesture() && !ledger.at(-1)

  function report(error: SignatureError): void {
    if (!bus.emit('error', error)) console.error(error)
  }

  function publish(): void {
    const next = stateOf(workings)
    if (isSameState(state, next)) return
    state = next
    Object.assign(pad, next)
    bus.emit('state')
  }

  function announce(reason: ChangeReason, before?: () => void): void {
    const entry = ledger.current()
    display.repaint()
    publish()
    before?.()
    // A listener may have moved on already, and then this news is stale.
    if (entry !== ledger.current()) return
    const { value, signature, method } = entry
    bus.emit('change', { value, signature, reason, ...(method && reason === 'stroke' && { method }) })
  }

  const drawing = strokeActions(workings)
  const pad: InternalPad = {
    ...state,
    ...drawing,
    ...editActions(workings, drawing.cancelStroke),
    ...createExports(() => ({ entry: ledger.current(), ...display.pictures() })),
    on: bus.on,
    emit: bus.emit,
    next: bus.next,
    getState: () => state,
    subscribe: (listener) => bus.on('state', listener),
    report,
    entryAt: ledger.at,
    viewport: display.viewport,
    canvas: attachment.canvas,
    focus: (focusOptions) => attachment.canvas()?.focus(focusOptions),
    setCanvas(next) {
      if (next === attachment.canvas()) return
      pad.cancelStroke()
      attachment.moveTo(next)
      stopRehearsal?.()
      stopRehearsal = next ? rehearse(createPad, awaitsFirstStroke) : undefined
    },
    destroy() {
      pad.setCanvas(null)
      bus.reset()
    },
  }
  pad.setCanvas(canvas)
  return pad
}
