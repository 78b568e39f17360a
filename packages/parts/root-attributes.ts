import type { SignaturePadProps } from './props.js'

const PASSED = /^(data-|style$|title$|dir$|lang$|hidden$|on(?!Change$|Error$|Blur$|Hover$|.*Stroke$)[A-Z])/

/** The props that belong on the root element: styling, data attributes and DOM events. */
export function rootAttributes(props: SignaturePadProps): object {
  return Object.fromEntries(Object.entries(props).filter(([name]) => PASSED.test(name)))
}
