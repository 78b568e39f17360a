import { SignatureError } from 'paraph/core'
import type { Field } from './field.js'
import { isMultipart, pictureFileOf } from './file.js'
import { asDefaultAction, replaceEntry, withoutLineBreaks } from './native-form.js'

/** What stands for a field in its form: a hidden input, or an element's `ElementInternals`. */
export interface FormPort {
  /** The control itself, which has the name and may be disabled. */
  control: Element & { name: string; form: HTMLFormElement | null; checkValidity(): boolean }
  setValue(value: string): void
  /** Tells the browser what is wrong with the value, or with `isChecked` false that nothing is. */
  setValidity(isChecked: boolean): void
  /** How the app asked for a file, for an error to name. */
  asFileSetting: string
}

/** A field's side of its form. */
export interface FormLink {
  /** Writes the value and the validity. `value` is for one that the pad is about to get. */
  sync(value?: string): void
  /** The browser found the value invalid. */
  onInvalid(): void
  /** To be heard on the form or above it, in the capture phase. */
  listeners: { submit(event: SubmitEvent): void; formdata(event: FormDataEvent): void }
}

function stopSubmit(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

export function linkToForm(field: Field, port: FormPort): FormLink {
  const { pad, owned } = field
  const { control } = port
  let written = ''
  let heldSubmit: 'waiting' | 'released' | undefined

  const isPosted = (): boolean => !!control.name && !control.matches(':disabled')

  function sync(value = pad.value): void {
    written = withoutLineBreaks(value)
    port.setValue(written)
    // A submit in mid-stroke is let through this far, and is checked once it has that ink.
    port.setValidity(!pad.isDrawing)
  }

  async function submitWhenTraced(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    const { lifetime } = owned.signing()
    heldSubmit = 'waiting'
    await owned.tracer.waitBriefly()
    // A form ignores a submit while it is still handling the last.
    await new Promise((done) => setTimeout(done))
    heldSubmit = 'released'
    const isStillItsButton = (submitter as HTMLButtonElement | null)?.form === form
    if (!lifetime.hasEnded()) form.requestSubmit(isStillItsButton ? submitter : undefined)
    heldSubmit = undefined
  }

  /** The value may have changed since the browser checked it. */
  function isStillValid(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
    if (form.noValidate || submitter?.hasAttribute('formnovalidate')) return true
    port.setValidity(true)
    const isValid = control.checkValidity()
    sync()
    return isValid
  }

  function refuseFile(event: Event): void {
    const message = `${port.asFileSetting} needs a form with method="post" and enctype="multipart/form-data".`
    event.preventDefault()
    owned.update({ postingError: message })
    pad.report(new SignatureError('invalid', message))
  }

  function submit(event: SubmitEvent): void {
    const { form } = control
    const { submitter } = event
    if (!form || event.target !== form) return
    const signing = owned.signing()
    pad.flushStroke()
    signing.typist.finish()
    signing.controls.leave()
    if (heldSubmit === 'waiting') return stopSubmit(event)
    if (!heldSubmit && signing.typist.isUnfinished() && owned.tracer.pending()) {
      void submitWhenTraced(form, submitter)
      return stopSubmit(event)
    }
    if ((pad.isDrawing || signing.notice) && !isStillValid(form, submitter)) return stopSubmit(event)
    // A form action or a script that takes over the submit sends a FormData, which can hold a file.
    if (field.settings().asFile && isPosted() && !isMultipart(form, submitter))
      asDefaultAction(event, () => refuseFile(event))
  }

  function formdata({ target, formData }: FormDataEvent): void {
    if (target !== control.form || !isPosted()) return
    const collected = written
    // form.submit() sends with no submit event.
    if (owned.signing().typist.isUnfinished()) owned.signing().typist.finish()
    const value = field.settings().asFile ? pictureFileOf(pad, control.name) : pad.peekValue()
    if (value !== collected) replaceEntry(formData, control.name, collected, value)
  }

  return { sync, onInvalid: () => owned.update({ wasValidated: true }), listeners: { submit, formdata } }
}
