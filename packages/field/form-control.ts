import { listen, stopAll, type InternalPad } from 'paraph/core/internal'
import { isMultipart, pictureFileOf } from './file.js'
import { asDefaultAction, isOnlyTextField, replaceEntry, withoutLineBreaks } from './native-form.js'

/** What a form control asks of the widget around it. */
export interface FieldRules {
  required: boolean
  /** Posts the picture as a file, in place of the value. */
  asFile: boolean
  /** The form cannot carry that file, and was not submitted. */
  onNotMultipart(): void
  /** What is wrong with the pad's value, or `''`. */
  problem(): string
  /** The form found the value invalid. */
  onInvalid(): void
  onReset(): void
}

/** A real input that stands for a pad in its form. */
export interface FormControl {
  /** Writes the value and the validity. `value` is for one that the pad is about to get. */
  sync(value?: string): void
  stop(): void
}

const padInputs = /* @__PURE__ */ new WeakSet<Element>()

/** Keeps an input in step with a pad, so that the browser does the submitting, validating and resetting. */
export function bindFormControl(input: HTMLInputElement, pad: InternalPad, rules: () => FieldRules): FormControl {
  const view = input.ownerDocument.defaultView ?? window
  let heardFrom: EventTarget | null = null
  let unlistenForm: (() => void) | undefined
  padInputs.add(input)

  function sync(value = pad.value): void {
    const text = withoutLineBreaks(value)
    // The default too, since the browser copies that into the input after a reset has been heard.
    if (input.defaultValue !== text) input.defaultValue = text
    if (input.value !== text) input.value = text
    // A submit in mid-stroke is let through this far, and is checked once it has that ink.
    validate(!pad.isDrawing)
    listenToForm()
  }

  function validate(strictly: boolean): void {
    const { required, problem } = rules()
    if (input.required !== (strictly && required)) input.required = strictly && required
    input.setCustomValidity(strictly ? problem() : '')
  }

  function announceEdit(): void {
    // React calls a form's onChange only if the value differs from the last one that went through its own setter.
    const { value } = input
    input.value = `${value} `
    Reflect.set(view.HTMLInputElement.prototype, 'value', value, input)
    input.dispatchEvent(new view.Event('input', { bubbles: true, composed: true }))
    input.dispatchEvent(new view.Event('change', { bubbles: true }))
  }

  const isPosted = (): boolean => !!input.name && !input.matches(':disabled')

  function onSubmit(event: SubmitEvent): void {
    if (event.target !== input.form) return
    if (pad.isDrawing) takeStroke(event)
    if (!rules().asFile || !isPosted() || isMultipart(input.form!, event.submitter)) return
    // A form action or a script that takes over the submit sends a FormData, which can hold a file.
    asDefaultAction(event, () => {
      event.preventDefault()
      rules().onNotMultipart()
    })
  }

  function takeStroke(event: SubmitEvent): void {
    pad.flushStroke()
    if (input.form!.noValidate || event.submitter?.hasAttribute('formnovalidate')) return
    validate(true)
    if (!input.checkValidity()) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    validate(false)
  }

  function onFormData({ target, formData }: FormDataEvent): void {
    if (target !== input.form || !isPosted()) return
    const value = rules().asFile ? pictureFileOf(pad, input.name) : pad.peekValue()
    if (value !== input.value) replaceEntry(formData, input.name, input.value, value)
  }

  function onKeyPress(event: KeyboardEvent): void {
    const { form } = input
    const field = event.target as HTMLInputElement
    if (event.key !== 'Enter' || !form || field.form !== form) return
    if (!isOnlyTextField(field, (other) => padInputs.has(other))) return
    asDefaultAction(event, () => {
      // Or each pad in the form would submit it.
      event.preventDefault()
      form.requestSubmit()
    })
  }

  function onReset(event: Event): void {
    if (event.target === input.form) asDefaultAction(event, () => rules().onReset())
  }

  function listenToForm(): void {
    // A form that is named by its id can come and go without the pad rendering.
    const source = input.hasAttribute('form') ? input.getRootNode() : input.form
    if (source === heardFrom) return
    heardFrom = source
    unlistenForm?.()
    const listeners = { reset: onReset, submit: onSubmit, formdata: onFormData, keypress: onKeyPress }
    unlistenForm = source ? listen(source, listeners, { capture: true }) : undefined
  }

  return {
    sync,
    stop: stopAll(
      pad.subscribe(sync),
      // Ahead of onChange, which may well submit the form.
      pad.on('change', announceEdit, { priority: 1 }),
      listen(input, { invalid: () => rules().onInvalid() }),
      () => unlistenForm?.(),
    ),
  }
}
