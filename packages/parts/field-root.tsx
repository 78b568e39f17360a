import { callOwnHandler, useCommitEffect } from 'paraph/hooks/internal'
import type { FocusEvent, ReactElement } from 'react'
import { FieldContext, type ShownField } from './context.js'
import type { SignaturePadProps } from './props.js'
import { useDeclaredProps, usePart, type Rendering } from './slot.js'

const PASSED = /^(data-|style$|title$|dir$|lang$|hidden$|on(?!Change$|Error$|Blur$|Hover$|.*Stroke$)[A-Z])/

/** The props that belong on the root element: styling, data attributes and DOM events. */
function rootAttributes(props: SignaturePadProps): object {
  return Object.fromEntries(Object.entries(props).filter(([name]) => PASSED.test(name)))
}

interface FieldRootProps extends Pick<Rendering, 'tag' | 'given' | 'content'> {
  field: ShownField
  attributes?: object
}

/** A field's outermost element, which gives its parts their context. */
export function FieldRoot({ field, attributes, ...rendering }: FieldRootProps): ReactElement {
  const { props, pad, store, root, input } = field

  useCommitEffect(() => {
    const element = root.current
    if (!element) return
    store.owned.parts.add(element)
    return pad.on('withheld', (event) => callOwnHandler(element, event))
  })

  function onBlur(event: FocusEvent<HTMLElement>): void {
    if (event.currentTarget.contains(event.relatedTarget)) return
    // Form libraries find the field by the target's name.
    props.onBlur?.(Object.assign(Object.create(event) as typeof event, { target: input.current }))
  }

  const own = { ...rootAttributes(props), ...field.dataAttributes, className: props.className, onBlur, ...attributes }
  const element = usePart({ ...rendering, own, refs: [root] })
  useDeclaredProps(root, element)
  return <FieldContext.Provider value={field}>{element}</FieldContext.Provider>
}
