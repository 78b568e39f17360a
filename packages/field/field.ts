import type { SignatureError, SignatureInput } from 'paraph/core'
import { fail, stopAll, whenIdle, type EditAction, type InternalPad } from 'paraph/core/internal'
import { nextMethod } from './method.js'
import { replacesText, storedForm } from './name-box.js'
import type { OwnedPad } from './owned-pad.js'
import type { Signing } from './signing.js'
import { validationMessage } from './validity.js'
import { viewOf, type FieldSettings, type FieldView } from './view.js'

/** All that a widget knows and does beyond the ink. The widgets only show its view, and pass it events. */
export interface Field {
  owned: OwnedPad
  pad: InternalPad
  settings(): FieldSettings
  /** Notes the app's latest settings. They take effect at `rendered`. */
  setSettings(settings: FieldSettings): void
  /** What to show, with the noted settings or with others. */
  view(settings?: FieldSettings): FieldView
  /** The widget has shown the view. */
  rendered(): void
  /** Starts to follow the pad, and returns the function that stops. */
  connect(): () => void

  choose(method: string): void
  press(action: EditAction): void
  /** The name box has this text now. `inputType` is that of its event. */
  typeName(text: string, inputType: string | undefined): void
  chooseHand(font: string): void
  /** Signs with what a way to sign gave, unless the signing that it was shown in has ended. */
  sign(signing: Signing, method: string, value: SignatureInput, run?: unknown): boolean
  /** Focuses the name box or the dialog's button, or else the canvas, and returns that. */
  focus(options?: FocusOptions): HTMLElement | null

  /** Why the form cannot be submitted, or `''` if it can. */
  problem(): string
  customError(): string
  setCustomValidity(message: string): void
}

/** `focusTarget` gives what takes the focus in place of the canvas. */
export function createField(owned: OwnedPad, first: FieldSettings, focusTarget: () => HTMLElement | null): Field {
  const { pad, signing, update, tracer } = owned
  let settings = first
  let customError = ''
  let lastSignature = pad.signature
  let renderedMethod: string | undefined
  let owesFocus = false
  let stopPrefetch: (() => void) | undefined

  const view = (given = settings): FieldView => viewOf(owned, given, customError)
  const problem = (): string => validationMessage(pad, settings, customError)

  function focus(options?: FocusOptions): HTMLElement | null {
    const target = focusTarget() ?? pad.canvas()
    target?.focus(options)
    return target
  }

  function followSignature(): void {
    if (lastSignature === pad.signature) return
    const change = { before: lastSignature, after: pad.signature, from: pad.entryAt(0)!.method }
    lastSignature = pad.signature
    const current = signing()
    current.method = nextMethod({ offered: settings.methods, chosen: current.method }, change)
    current.notice = undefined
  }

  /** The name box is about to go, and would take the keyboard's place with it. */
  function keepFocus(): void {
    if (renderedMethod === 'type' && view().method !== 'type' && focusTarget()?.matches('input:focus')) owesFocus = true
  }

  function noteLimit({ code }: SignatureError): void {
    if (code !== 'too-large') return
    // The stroke that reached the limit is kept just after this.
    queueMicrotask(() => pad.error || update({ notice: 'tooLarge' }))
  }

  function rendered(): void {
    const { method } = view()
    const isNewMethod = method !== renderedMethod
    renderedMethod = method
    // Once it is put right, the next first stroke is not scolded.
    signing().wasValidated &&= !!problem()
    // With any other method the canvas is a preview, and a passing finger must not replace the signature.
    owned.restrict({ disabled: settings.disabled, isPreview: method !== 'draw' })
    const offersTyping = settings.methods.includes('type') && !settings.readOnly
    if (offersTyping) stopPrefetch ??= whenIdle(tracer.load)
    if (isNewMethod && method === 'type') tracer.warmUp()
    if (!owesFocus) return
    owesFocus = false
    focus({ preventScroll: method !== 'type' })
  }

  function connect(): () => void {
    return stopAll(
      // Ahead of the views, which show the method.
      pad.on('state', followSignature, { priority: 1 }),
      pad.on('error', noteLimit),
      owned.subscribe(keepFocus),
      () => {
        stopPrefetch?.()
        stopPrefetch = undefined
      },
    )
  }

  function typeName(text: string, inputType: string | undefined): void {
    const { controls, typist } = signing()
    const before = view()
    const name = storedForm(text)
    // The browser's own undo for the box knows nothing of signers.
    if (!inputType?.startsWith('history') || controls.mayRestore(name)) {
      signing().nameText = text
      const isNewStep = replacesText(before.nameText, text)
      // A space is no name, and takes nothing off the pad.
      if (name !== before.name) controls.edit(() => typist.type(text, { font: before.hand, isNewStep }))
    }
    update()
  }

  return {
    owned,
    pad,
    view,
    rendered,
    connect,
    typeName,
    focus,
    problem,
    settings: () => settings,
    customError: () => customError,
    setSettings(next) {
      settings = next
    },
    choose(method) {
      if (!settings.methods.includes(method))
        fail('invalid', `Unknown method "${method}". This pad has: ${settings.methods.join(', ')}.`)
      // Only the signer's own choice moves the focus to the box, not a typed value that arrives.
      owesFocus = method === 'type'
      update({ method, notice: undefined })
    },
    press(action) {
      signing().controls.press(action)
      // A button that has just disabled itself would drop the keyboard's place.
      if (!view().can[action]) pad.focus({ preventScroll: true })
    },
    chooseHand(font) {
      const { name } = view()
      if (name) signing().typist.type(name, { font, isNewStep: true })
      update({ hand: font })
    },
    sign({ lifetime }, method, value, run) {
      if (lifetime.hasEnded()) return false
      const isSigned = pad.sign(value, method, run)
      if (!lifetime.hasEnded()) update({ notice: isSigned ? undefined : 'badValue' })
      return isSigned
    },
    setCustomValidity(message) {
      if (message === customError) return
      customError = message
      update()
    },
  }
}
