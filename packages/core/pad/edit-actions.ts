import { resolve } from '../codec/decode.js'
import { fail, type SignatureError } from '../model/errors.js'
import { BLANK, isBlank, type Signature, type SignatureInput } from '../model/signature.js'
import { createTypedSignature } from '../model/typed.js'
import type { Entry } from './entry.js'
import type { ChangeReason, Workings } from './workings.js'
import type { InternalPad } from './types.js'

type EditActions = Pick<
  InternalPad,
  'undo' | 'redo' | 'clear' | 'sign' | 'nameFor' | 'setName' | 'setText' | 'setValue' | 'setOptions'
>

function openSigned(input: SignatureInput): Signature {
  const signature = resolve(input)
  return isBlank(signature) ? fail('invalid', 'sign() needs a signature, and was given an empty value.') : signature
}

/** What changes a pad other than by a stroke. Most of it cancels the stroke under way. */
export function editActions(workings: Workings, cancelStroke: () => void): EditActions {
  const { settings, ledger, stroke, display, attachment, report, publish, announce } = workings

  function step(steps: number, reason: ChangeReason): void {
    if (stroke.gesture()) return cancelStroke()
    if (settings.isLocked() || !ledger.has(steps)) return
    ledger.go(steps)
    announce(reason)
  }

  function replace(entry: Entry | undefined, reason: ChangeReason): void {
    if (!entry || settings.isLocked()) return
    cancelStroke()
    if (entry.value === ledger.current().value) return
    // A run of typing is one step to undo.
    ledger.push(entry, reason === 'type' ? reason : undefined)
    announce(reason)
  }

  function nameFor(text: string, font = settings.options().font): Signature | undefined {
    try {
      return createTypedSignature(text, { font, color: settings.pen().penColor })
    } catch (error) {
      report(error as SignatureError)
    }
  }

  function setName(name: Signature | undefined): void {
    replace(name && ledger.prepare(() => name), 'type')
  }

  return {
    undo: () => step(-1, 'undo'),
    redo: () => step(1, 'redo'),
    clear: () => replace({ signature: BLANK, value: '' }, 'clear'),

    sign(input, method) {
      const entry = ledger.prepare(() => openSigned(input))
      replace(entry && { ...entry, method }, 'stroke')
      return !!entry && !settings.isLocked()
    },

    nameFor,
    setName,
    setText: (text) => setName(nameFor(text)),

    setValue(value, { keepStroke } = {}) {
      if (!keepStroke) {
        cancelStroke()
        ledger.endSigning()
      }
      const isOther = ledger.open(value)
      const { signature, error } = ledger.current()
      stroke.restart(isOther ? signature : undefined)
      if (isOther && !stroke.gesture()) display.forgetViewport()
      display.repaint()
      publish()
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
