import { resolve } from '../codec/decode.js'
import { fail, type SignatureError } from '../model/errors.js'
import { BLANK, isBlank, type Signature, type SignatureInput } from '../model/signature.js'
import { createTypedSignature } from '../model/typed.js'
import type { Entry } from './entry.js'
import type { Workings } from './workings.js'
import type { ChangeReason, InternalPad, Step } from './types.js'

type EditActions = Pick<
  InternalPad,
  'undo' | 'redo' | 'clear' | 'put' | 'sign' | 'amend' | 'nameFor' | 'setText' | 'setValue' | 'setOptions'
>

function openSigned(input: SignatureInput): Signature {
  const signature = resolve(input)
  return isBlank(signature) ? fail('invalid', 'sign() needs a signature, and was given an empty value.') : signature
}

/** What changes a pad other than by a stroke. Most of it cancels the stroke under way. */
export function editActions(workings: Workings, cancelStroke: () => void): EditActions {
  const { settings, ledger, stroke, display, attachment, bus, report, publish, announce } = workings

  function step(steps: number, reason: ChangeReason): void {
    if (stroke.gesture()) return cancelStroke()
    if (settings.isLocked() || !ledger.at(steps)) return
    ledger.go(steps)
    announce(reason)
  }

  function replace(entry: Entry | undefined, { reason, method, run }: Step): boolean {
    if (!entry || settings.isLocked()) return false
    cancelStroke()
    if (entry.value === ledger.current().value) return true
    ledger.push({ ...entry, method }, run)
    announce(reason)
    return true
  }

  function put(signature: Signature, how: Step): boolean {
    const entry = ledger.prepare(() => signature)
    return replace(entry, how)
  }

  function nameFor(text: string, font = settings.options().font): Signature | undefined {
    try {
      return createTypedSignature(text, { font, color: settings.pen().penColor })
    } catch (error) {
      report(error as SignatureError)
    }
  }

  return {
    undo: () => step(-1, 'undo'),
    redo: () => step(1, 'redo'),
    put,
    nameFor,

    clear() {
      if (settings.isLocked()) return
      bus.emit('movedOn', 'clear')
      put(BLANK, { reason: 'clear' })
    },

    sign(input, method, run) {
      const entry = ledger.prepare(() => openSigned(input))
      return replace(entry, { reason: 'stroke', method, run })
    },

    amend(name) {
      const entry = ledger.prepare(() => name)
      if (!entry || settings.isLocked() || entry.value === ledger.current().value) return
      ledger.amend(entry)
      announce('type')
    },

    setText(text) {
      const name = nameFor(text)
      if (name) put(name, { reason: 'type', run: 'type' })
    },

    setValue(value, { keepStroke } = {}) {
      if (!keepStroke) cancelStroke()
      const isOther = ledger.open(value)
      const { signature, error } = ledger.current()
      stroke.restart(isOther ? signature : undefined)
      if (isOther && !stroke.gesture()) display.forgetViewport()
      display.repaint()
      publish()
      if (!keepStroke) bus.emit('movedOn', 'setValue')
      if (error) report(error)
    },

    setOptions(changes) {
      const { backgroundImage } = settings.options()
      settings.change(changes)
      if (settings.isLocked()) cancelStroke()
      if (backgroundImage !== settings.options().backgroundImage) {
        display.forgetViewport()
        display.repaint()
      }
      attachment.refresh()
      publish()
    },
  }
}
