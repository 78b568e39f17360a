import {
  listen,
  replaceEntry,
  resolveMessages,
  validationMessage,
  withoutLineBreaks,
  type InternalPad,
} from 'paraph/core/internal'
import type { ParaphPadElement } from './types.js'

/** The element's side of its form. */
export interface Control {
  /** Writes the value and the validity. */
  sync(): void
  /** What is wrong, once the form has asked. */
  complaint(): string
  forgetComplaint(): void
  setCustomValidity(message: string): void
  joinForm(form: HTMLFormElement | null): void
}

interface ControlSource {
  host: ParaphPadElement
  internals: ElementInternals
  pad: InternalPad
  /** What the browser focuses when the value is refused. */
  anchor(): HTMLElement
  changed(): void
}

/** What a browser keeps for Back, in place of the signature. Without any, it would not say that it restored the value. */
const STATE_TO_RESTORE = 'unsigned'

export function createControl({ host, internals, pad, anchor, changed }: ControlSource): Control {
  let custom = ''
  let wasAsked = false
  let leaveForm: (() => void) | undefined

  function problem(): string {
    const { required, minInk, messages } = host
    return validationMessage(pad, { required, minInk, custom }, resolveMessages(messages))
  }

  function validate(message: string): void {
    if (!message) return internals.setValidity({})
    const flags = { badInput: !!pad.error, customError: !!custom, valueMissing: !pad.error && !custom }
    internals.setValidity(flags, message, anchor())
  }

  function sync(): void {
    const message = problem()
    // Once it is put right, the next first stroke is not scolded.
    if (!message) wasAsked = false
    internals.setFormValue(withoutLineBreaks(pad.value), STATE_TO_RESTORE)
    // A submit in mid-stroke is let through this far, and is checked once it has that ink.
    validate(pad.isDrawing ? '' : message)
  }

  function onSubmit(event: SubmitEvent): void {
    const { form } = internals
    if (event.target !== form || !pad.isDrawing) return
    pad.flushStroke()
    if (form!.noValidate || event.submitter?.hasAttribute('formnovalidate')) return
    validate(problem())
    if (!internals.checkValidity()) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    sync()
  }

  function onFormData({ target, formData }: FormDataEvent): void {
    if (target !== internals.form || !host.name || host.matches(':disabled')) return
    if (pad.isDrawing) replaceEntry(formData, host.name, withoutLineBreaks(pad.value), pad.peekValue())
  }

  listen(host, {
    invalid() {
      wasAsked = true
      changed()
    },
  })

  return {
    sync,
    complaint: () => (wasAsked || pad.error ? problem() : ''),
    forgetComplaint() {
      wasAsked = false
    },
    setCustomValidity(message) {
      custom = message
      changed()
    },
    joinForm(form) {
      leaveForm?.()
      leaveForm = form ? listen(form, { submit: onSubmit, formdata: onFormData }, { capture: true }) : undefined
    },
  }
}
