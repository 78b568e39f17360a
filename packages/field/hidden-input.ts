import { listen, stopAll } from 'paraph/core/internal'
import type { Field } from './field.js'
import { linkToForm } from './form-port.js'
import { asDefaultAction, isOnlyTextField } from './native-form.js'

/** A real input that stands for a field in its form. */
export interface HiddenInput {
  element: HTMLInputElement
  /** Writes the value and the validity. `value` is for one that the pad is about to get. */
  sync(value?: string): void
  stop(): void
}

const padInputs = /* @__PURE__ */ new WeakSet<Element>()

/** Keeps an input in step with a field, so that the browser does the submitting, validating and resetting. */
export function bindHiddenInput(input: HTMLInputElement, field: Field): HiddenInput {
  const view = input.ownerDocument.defaultView ?? window
  let heardFrom: EventTarget | null = null
  let unlistenForm: (() => void) | undefined
  padInputs.add(input)

  const link = linkToForm(field, {
    control: input,
    asFileSetting: 'submitAs="file"',
    setValue(text) {
      // The default too, since the browser copies that into the input after a reset has been heard.
      if (input.defaultValue !== text) input.defaultValue = text
      if (input.value !== text) input.value = text
      listenToForm()
    },
    setValidity(isChecked) {
      const required = isChecked && field.settings().required
      if (input.required !== required) input.required = required
      input.setCustomValidity(isChecked ? field.problem() : '')
    },
  })

  function announceEdit(): void {
    // React calls a form's onChange only if the value differs from the last one that went through its own setter.
    const { value } = input
    input.value = `${value} `
    Reflect.set(view.HTMLInputElement.prototype, 'value', value, input)
    input.dispatchEvent(new view.Event('input', { bubbles: true, composed: true }))
    input.dispatchEvent(new view.Event('change', { bubbles: true }))
  }

  function keypress(event: KeyboardEvent): void {
    const { form } = input
    const box = event.target as HTMLInputElement
    if (event.key !== 'Enter' || !form || box.form !== form) return
    if (!isOnlyTextField(box, (other) => padInputs.has(other))) return
    asDefaultAction(event, () => {
      // Or each pad in the form would submit it.
      event.preventDefault()
      form.requestSubmit()
    })
  }

  function reset(event: Event): void {
    if (event.target === input.form) asDefaultAction(event, field.owned.reset)
  }

  function listenToForm(): void {
    // A form that is named by its id can come and go without the pad rendering.
    const source = input.hasAttribute('form') ? input.getRootNode() : input.form
    if (source === heardFrom) return
    heardFrom = source
    unlistenForm?.()
    unlistenForm = source ? listen(source, { ...link.listeners, reset, keypress }, { capture: true }) : undefined
  }

  return {
    element: input,
    sync: link.sync,
    stop: stopAll(
      field.owned.subscribe(link.sync),
      // Ahead of onChange, which may well submit the form.
      field.pad.on('change', announceEdit, { priority: 1 }),
      listen(input, { invalid: link.onInvalid }),
      () => unlistenForm?.(),
    ),
  }
}
