import { forwardRef, type ReactElement } from 'react'
import { useField } from './context.js'
import { buttonProps } from './button-props.js'
import { Captioned } from './icon.js'
import type { OfferedMethod } from './methods.js'
import { usePart, type Part, type PartProps } from './slot.js'

/** The props of `Methods`. */
export interface MethodsProps extends PartProps<'div'> {
  /** The element that each method's button is rendered as. */
  button?: ReactElement | undefined
  /** Puts each method's icon before its label, and the label in a tooltip too. */
  icons?: boolean | undefined
}

function MethodButton({
  method,
  button,
  icons,
}: { method: OfferedMethod } & Pick<MethodsProps, 'button' | 'icons'>): ReactElement {
  const field = useField('Methods')
  const isChosen = method.id === field.method
  const own = {
    ...buttonProps(field.store),
    'aria-pressed': isChosen,
    'data-state': isChosen ? 'on' : 'off',
    'data-method': method.id,
    title: icons ? method.label : undefined,
    disabled: field.disabled,
    onClick: () => field.setMethod(method.id),
  }
  const given = { asChild: !!button, children: button }
  const inside = icons ? <Captioned icon={method.icon} caption={method.label} /> : method.label
  return usePart({ tag: 'button', own, given, refs: [null], content: () => inside })
}

/** A button for each way to sign. It is not there when there is only one, or when the field is read-only. */
export const Methods: Part<MethodsProps, HTMLDivElement> = /* @__PURE__ */ forwardRef(function Methods(props, ref) {
  const { button, icons, ...given } = props
  const { methods, readOnly, messages } = useField('Methods')
  const element = usePart({
    tag: 'div',
    own: { role: 'group', 'aria-label': messages.mode },
    given,
    refs: [ref],
    content: () =>
      methods.map((method) => <MethodButton key={method.id} method={method} button={button} icons={icons} />),
  })
  return methods.length > 1 && !readOnly ? element : null
})
