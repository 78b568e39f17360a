import { barWidthFor, familyList, FONT_CHOICE, previewStyle, type Field, type FieldView } from 'paraph/field/internal'
import { createButton, createPart, setAttributes, setPressed, setStyle, setText, showText } from './dom.js'
import { ACTIONS, METHODS, type Tree } from './tree.js'
import type { Method, ParaphPadElement } from './types.js'

function renderToolbar(tree: Tree, field: Field, view: FieldView): void {
  const { methods, messages, readOnly } = field.settings()
  const first = tree[methods[0] as Method]
  const width = barWidthFor(methods.map((method) => messages[method as Method]))
  setAttributes(tree.toolbar, { hidden: readOnly, 'data-width': width })
  setAttributes(tree.modes, { hidden: methods.length < 2, 'aria-label': messages.mode })
  if (tree.modes.firstChild !== first) tree.modes.prepend(first)
  for (const method of METHODS) setPressed(tree[method], method === view.method)
  for (const button of [...METHODS, ...ACTIONS]) {
    setText(tree[button].lastElementChild!, messages[button])
    setAttributes(tree[button], { title: messages[button] })
  }
  for (const action of ACTIONS) tree[action].disabled = !view.can[action]
}

function createChoice(): HTMLButtonElement {
  const button = createButton('choice', [createPart('span', 'preview', { dir: 'auto' })])
  setStyle(button, FONT_CHOICE)
  button.translate = false
  return button
}

function renderHands(list: HTMLElement, field: Field, view: FieldView): void {
  const { fonts, messages } = field.settings()
  const name = view.name || messages.signature
  list.hidden = fonts.length < 2
  if (list.children.length !== fonts.length) list.replaceChildren(...fonts.map(createChoice))
  list.querySelectorAll('button').forEach((button, index) => {
    const hand = familyList(fonts[index])
    const preview = button.firstElementChild as HTMLElement
    button.onclick = () => field.chooseHand(hand)
    setAttributes(button, { 'aria-label': `${name}, ${fonts[index]}` })
    setPressed(button, hand === view.hand)
    setText(preview, name)
    setStyle(preview, previewStyle(name, hand))
  })
}

/** Brings the shadow tree up to date. */
export function render(tree: Tree, host: ParaphPadElement, field: Field, outsideLabel: string): void {
  const view = field.view()
  const { messages, disabled, readOnly } = field.settings()
  const error = host.error || view.visibleError
  const describing = { 'aria-invalid': !!error && 'true', 'aria-describedby': 'error description status' }
  const ownName = outsideLabel ? `${outsideLabel}: ${messages.pad}` : messages.pad

  setAttributes(tree.root, {
    disabled,
    'data-mode': view.method,
    'data-disabled': disabled,
    'data-readonly': readOnly,
    'data-invalid': !!error,
  })
  setAttributes(tree.canvas, {
    ...describing,
    tabindex: !disabled && '0',
    'aria-disabled': disabled && 'true',
    'aria-label': host.label || host.getAttribute('aria-label') || ownName,
  })
  setAttributes(tree.name, {
    ...describing,
    dir: !!view.nameText && 'auto',
    autocomplete: host.autocomplete ?? 'name',
    placeholder: messages.typeName,
    'aria-label': messages.typeName,
  })
  setAttributes(tree.body, { 'data-shared': view.method === 'type' })
  tree.typing.hidden = view.method !== 'type'
  if (tree.name.value !== view.nameText) tree.name.value = view.nameText
  showText(tree.hint, view.showsHint ? messages.hint : '')
  showText(tree.label, host.label)
  showText(tree.description, host.description)
  showText(tree.error, error)
  setText(tree.status, view.status)
  renderToolbar(tree, field, view)
  renderHands(tree.fonts, field, view)
}
