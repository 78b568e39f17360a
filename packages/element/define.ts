import type { OutlineName } from 'paraph/field/internal'
import { OBSERVED, parseFonts, reflectAttributes } from './attributes.js'
import { createField, type Field } from './field.js'
import type { ParaphPadElement, Unreflected } from './types.js'

const TAG = 'paraph-pad'

const FROM_PAD = ['isEmpty', 'canUndo', 'canRedo', 'undo', 'redo', 'clear', 'toSVG', 'toDataURL', 'toBlob'] as const
const FROM_INTERNALS = ['form', 'labels', 'validity', 'validationMessage', 'willValidate'] as const

/** A property that was set before the element was defined hides the accessor of that name. */
function adoptEarlyProperties(element: HTMLElement): void {
  const early = Object.entries(element).filter(([name]) => name in Object.getPrototypeOf(element))
  // All are uncovered first, since setting one reads the others.
  for (const [name] of early) Reflect.deleteProperty(element, name)
  for (const [name, value] of early) Reflect.set(element, name, value)
}

/** Defines `<paraph-pad>`, unless it is defined already or there is no DOM. The class only hands on to its field. */
export function defineElement(loadTracer: () => Promise<OutlineName>): void {
  if (typeof customElements === 'undefined' || customElements.get(TAG)) return

  class ParaphPad extends HTMLElement implements Unreflected {
    static formAssociated = true
    static observedAttributes = OBSERVED

    static {
      reflectAttributes(this.prototype)
      for (const name of FROM_PAD) this.#expose(name, (element) => element.#field.pad[name])
      for (const name of FROM_INTERNALS) this.#expose(name, (element) => element.#internals[name])
    }

    static #expose(name: string, read: (element: ParaphPad) => unknown): void {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: ParaphPad) {
          return read(this)
        },
      })
    }

    readonly #internals = this.attachInternals()
    readonly #given: Partial<Unreflected> = {}
    readonly #field: Field = createField(this as HTMLElement as ParaphPadElement, this.#internals, loadTracer)

    constructor() {
      super()
      adoptEarlyProperties(this)
      this.#field.configure()
    }

    get value(): string {
      return this.#field.pad.value
    }

    set value(value: string | null | undefined) {
      this.#field.owner.assign(String(value ?? ''))
    }

    get fonts(): Unreflected['fonts'] {
      return this.#given.fonts ?? parseFonts(this.getAttribute('fonts') ?? '')
    }

    // Vue sets a property wherever there is one, even for what a template wrote as an attribute.
    set fonts(fonts: Unreflected['fonts'] | string) {
      this.#given.fonts = typeof fonts === 'string' ? parseFonts(fonts) : fonts
      this.#field.configure()
    }

    get messages(): Unreflected['messages'] {
      return this.#given.messages
    }

    set messages(messages: Unreflected['messages'] | null) {
      this.#given.messages = messages ?? undefined
      this.#field.configure()
    }

    get exportOptions(): Unreflected['exportOptions'] {
      return this.#given.exportOptions
    }

    set exportOptions(options: Unreflected['exportOptions'] | null) {
      this.#given.exportOptions = options ?? undefined
      this.#field.configure()
    }

    override focus(options?: FocusOptions): void {
      this.#field.focus(options)
    }

    checkValidity(): boolean {
      return this.#internals.checkValidity()
    }

    reportValidity(): boolean {
      return this.#internals.reportValidity()
    }

    setCustomValidity(message: string): void {
      this.#field.control.setCustomValidity(message)
    }

    connectedCallback(): void {
      this.#field.connect()
    }

    disconnectedCallback(): void {
      this.#field.disconnect()
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      if (before === after) return
      if (name === 'value') this.#field.owner.followDefault()
      this.#field.configure()
    }

    formAssociatedCallback(form: HTMLFormElement | null): void {
      this.#field.control.joinForm(form)
    }

    formDisabledCallback(): void {
      this.#field.configure()
    }

    formResetCallback(): void {
      this.#field.control.forgetComplaint()
      this.#field.owner.reset()
    }

    // After Back, a browser may put the last signer's value in the form by itself. This writes over it.
    formStateRestoreCallback(): void {
      this.#field.configure()
    }
  }

  customElements.define(TAG, ParaphPad)
}
