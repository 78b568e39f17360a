import { forwardRef, type ReactElement } from 'react'
import { useField } from './context.js'
import { NameInput } from './name-input.js'
import { usePart, type Part, type PartProps } from './slot.js'

/** The props of the `Panel` part. */
export interface PanelPartProps extends PartProps<'div'> {
  /** The element that the box for a typed name is rendered as. */
  nameInput?: ReactElement | undefined
}

/** What the chosen way to sign needs: the box for a name, or a method's own panel. It is not there for drawing. */
export const Panel: Part<PanelPartProps, HTMLDivElement> = /* @__PURE__ */ forwardRef(function Panel(props, ref) {
  const { nameInput, ...given } = props
  const { methods, method, sign, signing, disabled } = useField('Panel')
  const { label, custom } = methods.find(({ id }) => id === method) ?? {}
  const element = usePart({
    tag: 'div',
    own: { role: 'group', 'aria-label': label, 'data-method': method },
    given,
    refs: [ref],
    // A panel's state, such as a photo that is still being read, must not reach the next signer.
    content: () =>
      custom ? <custom.Panel key={`${method} ${signing.number}`} sign={sign} /> : <NameInput as={nameInput} />,
  })
  return method === 'type' || (custom && !disabled) ? element : null
})
