import type { Tracer } from 'paraph/field/internal'
import { FLAGS, OBSERVED, parseFonts, reflectAttributes } from './attributes.js'
import { createWidget, type Widget } from './widget.js'
import type { ParaphPadElement, Unreflected } from './types.js'

const TAG = 'paraph-pad'

const FROM_PAD = ['isEmpty', 'canUndo', 'canRedo', 'undo', 'redo', 'clear', 'toSVG', 'toDataURL', 'toBlob'] as const
const FROM_INTERNALS = ['labels', 'validity', 'validationMessage', 'willValidate'] as const

/** A property that was set before the element was defined hides the accessor of that name. */
function adoptEarlyProperties(element: HTMLElement): void {
  const early = Object.entries(element).filter(([name]) => name in Object.getPrototypeOf(element))
  // All are uncovered first, since setting one reads the others.
  for (const [name] of early) Reflect.deleteProperty(element, name)
  for (const [name, value] of early) Reflect.set(element, name, value)
}

/** Defines `<paraph-pad>`, unless it is defined already or there is no DOM. The class only hands on to its widget. */
export function defineElement(loadTracer: () => Promise<Tracer>): void {
  if (typeof customElements === 'undefined' || customElements.get(TAG)) return

  class ParaphPad extends HTMLElement implements Unreflected {
    static formAssociated = true
    static observedAttributes = OBSERVED

    static {
      reflectAttributes(this.prototype)
      for (const name of FROM_PAD) this.#expose(name, (element) => element.#widget.field.pad[name])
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
    readonly #widget: Widget = createWidget(this as HTMLElement as ParaphPadElement, this.#internals, loadTracer)

    constructor() {
      super()
      adoptEarlyProperties(this)
      // An attribute that is set while the element is being upgraded gets no callback.
      this.#widget.owner.followDefault()
      this.#widget.configure()
    }

    get value(): string {
      return this.#widget.field.pad.value
    }

    set value(value: string | null | undefined) {
      this.#widget.owner.assign(String(value ?? ''))
    }

    get form(): HTMLFormElement | null {
      return this.#internals.form
    }

    // React 19 sets a property wherever there is one, so `form="id"` comes here.
    set form(id: unknown) {
      if (typeof id === 'string') this.setAttribute('form', id)
      else if (!id) this.removeAttribute('form')
    }

    get fonts(): Unreflected['fonts'] {
      return this.#given.fonts ?? parseFonts(this.getAttribute('fonts') ?? '')
    }

    // Vue sets a property wherever there is one, even for what a template wrote as an attribute.
    set fonts(fonts: Unreflected['fonts'] | string) {
      this.#given.fonts = typeof fonts === 'string' ? parseFonts(fonts) : fonts
      this.#widget.configure()
    }

    get messages(): Unreflected['messages'] {
      return this.#given.messages
    }

    set messages(messages: Unreflected['messages'] | null) {
      this.#given.messages = messages ?? undefined
      this.#widget.configure()
    }

    get exportOptions(): Unreflected['exportOptions'] {
      return this.#given.exportOptions
    }

    set exportOptions(options: Unreflected['exportOptions'] | null) {
      this.#given.exportOptions = options ?? undefined
      this.#widget.configure()
    }

    override focus(options?: FocusOptions): void {
      this.#widget.field.focus(options)
    }

    reset(): void {
      this.#widget.field.owned.reset()
    }

    checkValidity(): boolean {
      return this.#internals.checkValidity()
    }

    reportValidity(): boolean {
      return this.#internals.reportValidity()
    }

    setCustomValidity(message: string): void {
      this.#widget.field.setCustomValidity(message)
    }

    connectedCallback(): void {
      this.#widget.connect()
    }

    disconnectedCallback(): void {
      this.#widget.disconnect()
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      if (before === after) return
      // Vue writes this for a `false` that it could not set as a property, before the element was defined.
      if (after === 'false' && FLAGS.includes(name)) return this.removeAttribute(name)
      if (name === 'value') this.#widget.owner.followDefault()
      this.#widget.configure()
    }

    formAssociatedCallback(form: HTMLFormElement | null): void {
      this.#widget.joinForm(form)
    }

    formDisabledCallback(): void {
      this.#widget.configure()
    }

    formResetCallback(): void {
      this.reset()
    }

    // After Back, a browser may put the last signer's value in the form by itself. This writes over it.
    formStateRestoreCallback(): void {
      this.#widget.configure()
    }
  }

  customElements.define(TAG, ParaphPad)
}
