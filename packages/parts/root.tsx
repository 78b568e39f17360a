import { forwardRef, type FocusEvent, type ReactElement, type ReactNode, type Ref } from 'react'
import { FieldContext, type Field } from './context.js'
import { Control } from './control.js'
import { callHandler, propsOf, useCommitEffect, useOwnedPad, type OwnedPad } from 'paraph/hooks/internal'
import type { SignaturePadHandle, SignaturePadProps } from './props.js'
import { rootAttributes } from './root-attributes.js'
import { useJoinedRefs, usePart, type Part, type Rendering } from './slot.js'
import { useFieldState } from './use-field-state.js'

/** The props of `Root`: those of `SignaturePad` for the value, the form and the pen. */
export interface RootProps extends Omit<SignaturePadProps, 'label' | 'description' | 'nonce'> {
  /** Renders the one child in place of the root's own `<div>`. */
  asChild?: boolean | undefined
  /** The other parts, in any markup. */
  children?: ReactNode
}

/**
 * The `onBlur` in `useSignatureField`'s `rootProps`. Those may be spread on a DOM element too, so the field's pad
 * travels on the function, where React does not see it.
 */
export interface BoundBlur {
  (event: FocusEvent<HTMLElement>): void
  binding?: { owned: OwnedPad; props: SignaturePadProps; ref: Ref<SignaturePadHandle> }
}

interface FieldRootProps extends Pick<Rendering, 'tag' | 'given' | 'content'> {
  field: Field
  attributes?: object
}

/** A field's outermost element, which gives its parts their context. */
export function FieldRoot({ field, attributes, ...rendering }: FieldRootProps): ReactElement {
  const { props, pad, root, input } = field

  useCommitEffect(
    () => pad.onWithheld((event) => root.current && callHandler(propsOf(root.current), root.current, event)),
    [pad, root],
  )

  function onBlur(event: FocusEvent<HTMLElement>): void {
    if (event.currentTarget.contains(event.relatedTarget)) return
    // Form libraries find the field by the target's name.
    props.onBlur?.(Object.assign(Object.create(event) as typeof event, { target: input.current }))
  }

  const own = { ...rootAttributes(props), ...field.dataAttributes, className: props.className, onBlur, ...attributes }
  const element = usePart({ ...rendering, own, refs: [root] })
  return <FieldContext.Provider value={field}>{element}</FieldContext.Provider>
}

interface PadRootProps {
  props: RootProps
  handle: Ref<SignaturePadHandle>
}

function PadRoot({ props, handle, owned }: PadRootProps & { owned: OwnedPad }): ReactElement {
  const field = { ...useFieldState(props, owned, handle), marksCanvas: true }
  const { asChild, children } = props
  const content = (inside: ReactNode): ReactNode => (
    <>
      <Control />
      {inside}
    </>
  )
  const attributes = { role: 'group', 'aria-labelledby': field.naming['aria-labelledby'] }
  return <FieldRoot field={field} tag="div" attributes={attributes} given={{ asChild, children }} content={content} />
}

function OwnPadRoot({ props, handle }: PadRootProps): ReactElement {
  return <PadRoot props={props} handle={handle} owned={useOwnedPad(props)} />
}

/** A signature field with no look of its own. It holds the value and the form's input, and the other parts go inside. */
export const Root: Part<RootProps, SignaturePadHandle> = /* @__PURE__ */ forwardRef(function Root(props, ref) {
  const binding = (props.onBlur as BoundBlur | undefined)?.binding
  const handle = useJoinedRefs(ref, binding?.ref)
  if (!binding) return <OwnPadRoot props={props} handle={ref} />
  return <PadRoot props={{ ...binding.props, ...props }} handle={handle} owned={binding.owned} />
})
