// No markup is parsed and no style attribute is written, so a strict Content Security Policy has nothing to block.
import { ICON_FRAME, ICON_LINE } from 'paraph/field/internal'

/** `true` is an attribute with no text, and `false` or `undefined` is none. */
type Attributes = Record<string, string | boolean | undefined>

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value !== 'string') element.toggleAttribute(name, !!value)
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value)
  }
}

/** Writing the same text again would have a screen reader announce it again. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}

/** Shows a text, and hides its element when there is none. */
export function showText(element: HTMLElement, text: string): void {
  element.hidden = !text
  setText(element, text)
}

/** Sets styles that are written for React, where a number is a length in px. */
export function setStyle({ style }: HTMLElement, styles: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(styles))
    Reflect.set(style, name, typeof value === 'number' && value !== 0 ? `${value}px` : value)
}

/** Makes an element with these CSS parts, each of which is also a class of the shared style sheet. */
export function createPart<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  part: string,
  attributes: Attributes = {},
  children: Node[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  setAttributes(element, { part, class: part.replace(/\S+/g, 'paraph-$&'), ...attributes })
  element.append(...children)
  return element
}

export function createButton(part: string, children: Node[]): HTMLButtonElement {
  return createPart('button', `button ${part}`, { type: 'button' }, children)
}

/** An icon, and the place for its caption. */
export function createCaptioned(pathData: string): HTMLElement[] {
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag))
  setAttributes(svg, ICON_FRAME)
  Object.assign(svg.style, ICON_LINE)
  path.setAttribute('d', pathData)
  svg.append(path)
  return [createPart('span', 'icon', { 'aria-hidden': 'true' }, [svg]), createPart('span', 'caption')]
}

/** A page cannot select a part by its attributes, so being pressed is a part too. */
export function setPressed(button: HTMLButtonElement, isPressed: boolean): void {
  setAttributes(button, { 'aria-pressed': String(isPressed) })
  button.part.toggle('pressed', isPressed)
}
