import { listen, stopAll, type InternalPad } from 'paraph/core/internal'
import {
  asDefaultAction,
  familyList,
  FONT_CHOICE,
  FONT_LIST,
  FONT_PREVIEW,
  resolveMessages,
  storedForm,
  type Messages,
  type Typist,
} from 'paraph/field/internal'
import { createButton, createPart, setAttributes, setPressed, setStyle, setText } from './dom.js'
import { submitImplicitly } from './implicit-submit.js'
import type { ParaphPadElement } from './types.js'
import type { View } from './view.js'

/** The name box and the choice of font. */
export interface Typing {
  render(isOpen: boolean, messages: Messages): void
  /** Listens to the page that the element is in, and returns what stops that. */
  connect(page: Window): () => void
}

export function createTyping(host: ParaphPadElement, view: View, pad: InternalPad, typist: Typist): Typing {
  const box = view.name
  let chosenFont: string | undefined
  let listedFonts = ''

  const typedName = (): string => (pad.signature.kind === 'typed' ? pad.signature.text : '')

  function currentFont(): string | undefined {
    const families = host.fonts?.map(familyList) ?? []
    const ownFont = pad.signature.kind === 'typed' ? pad.signature.font : undefined
    return [ownFont, chosenFont].find((font) => font && families.includes(font)) ?? families[0]
  }

  function createChoice(family: string): HTMLButtonElement {
    const preview = createPart('span', 'preview', { dir: 'auto' })
    setStyle(preview, { ...FONT_PREVIEW, fontFamily: familyList(family) })
    const button = createButton('choice')
    setStyle(button, FONT_CHOICE)
    button.translate = false
    button.append(preview)
    button.addEventListener('click', () => {
      chosenFont = familyList(family)
      if (typedName()) typist.type(typedName(), chosenFont)
      renderChoices()
    })
    return button
  }

  function renderChoices(): void {
    const families = host.fonts ?? []
    const listed = JSON.stringify(families)
    if (listed !== listedFonts) view.fonts.replaceChildren(...families.map(createChoice))
    listedFonts = listed
    const name = typedName() || resolveMessages(host.messages).signature
    view.fonts.querySelectorAll('button').forEach((button, index) => {
      setAttributes(button, { 'aria-label': `${name}, ${families[index]}` })
      setPressed(button, familyList(families[index]) === currentFont())
      setText(button.firstElementChild!, name)
    })
  }

  /** The value is trimmed, but the space just typed between two names has to stay in the box. */
  function renderBox(): void {
    if (storedForm(box.value) !== typedName()) box.value = typedName()
  }

  function onInput(event: Event): void {
    if (event.composedPath()[0] !== box) return
    // The page hears of a change from the element itself, and only once.
    event.stopImmediatePropagation()
    typist.type(box.value, currentFont())
    // A name that was refused changed no state.
    renderBox()
  }

  function onKeyPress(event: KeyboardEvent): void {
    const { form } = host
    if (event.key === 'Enter' && form) asDefaultAction(event, () => submitImplicitly(form))
  }

  // Vue's v-model would take these for the element's own, and ignore its input events in between.
  const keepInside = (event: Event): void => event.stopPropagation()

  setStyle(view.fonts, FONT_LIST)
  listen(box, { input: onInput, keypress: onKeyPress, compositionstart: keepInside, compositionend: keepInside })

  return {
    render(isOpen, messages) {
      setAttributes(box, { hidden: !isOpen, placeholder: messages.typeName, 'aria-label': messages.typeName })
      view.fonts.hidden = !isOpen || (host.fonts?.length ?? 0) < 2
      renderBox()
      if (!isOpen) return
      typist.prepare()
      renderChoices()
    },
    connect(page) {
      const { fonts } = page.document
      // A font whose style sheet comes late cannot be waited for beforehand.
      fonts.addEventListener('loadingdone', typist.retrace)
      return stopAll(
        () => fonts.removeEventListener('loadingdone', typist.retrace),
        // Only the window is ahead of a page that listens in the capture phase.
        listen(page, { input: onInput }, { capture: true }),
      )
    },
  }
}
