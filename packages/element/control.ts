import { SignatureError } from 'paraph/core'
import { listen, type InternalPad } from 'paraph/core/internal'
import {
  asDefaultAction,
  isMultipart,
  NOT_MULTIPART,
  pictureFileOf,
  replaceEntry,
  resolveMessages,
  validationMessage,
  withoutLineBreaks,
} from 'paraph/field/internal'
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
  report(error: SignatureError): void
}

/** What a browser keeps for Back, in place of the signature. Without any, it would not say that it restored the value. */
const STATE_TO_RESTORE = 'unsigned'

const NEEDS_MULTIPART = NOT_MULTIPART.replace('submitAs', 'submit-as')

export function createControl({ host, internals, pad, anchor, changed, report }: ControlSource): Control {
  let custom = ''
  let wasAsked = false
  let cannotPost = false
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

  const isPosted = (): boolean => !!host.name && !host.matches(':disabled')

  function onSubmit(event: SubmitEvent): void {
    const { form } = internals
    if (!form || event.target !== form) return
    if (pad.isDrawing) takeStroke(event, form)
    if (host.submitAs !== 'file' || !isPosted() || isMultipart(form, event.submitter)) return
    // A script that takes over the submit sends a FormData, which can hold a file.
    asDefaultAction(event, () => {
      event.preventDefault()
      cannotPost = true
      report(new SignatureError('invalid', NEEDS_MULTIPART))
    })
  }

  function takeStroke(event: SubmitEvent, form: HTMLFormElement): void {
    pad.flushStroke()
    if (form.noValidate || event.submitter?.hasAttribute('formnovalidate')) return
    validate(problem())
    if (!internals.checkValidity()) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    sync()
  }

  function onFormData({ target, formData }: FormDataEvent): void {
    if (target !== internals.form || !isPosted()) return
    const written = withoutLineBreaks(pad.value)
    if (host.submitAs === 'file') replaceEntry(formData, host.name, written, pictureFileOf(pad, host.name))
    else if (pad.isDrawing) replaceEntry(formData, host.name, written, pad.peekValue())
  }

  listen(host, {
    invalid() {
      wasAsked = true
      changed()
    },
  })

  return {
    sync,
    complaint() {
      if (cannotPost) return NEEDS_MULTIPART
      return wasAsked || pad.error ? problem() : ''
    },
    forgetComplaint() {
      cannotPost = false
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
