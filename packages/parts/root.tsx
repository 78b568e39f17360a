import { fail } from 'paraph/core/internal'
import {
  BINDING,
  useCommitEffect,
  useOwnedPad,
  type Binding,
  type UseSignature,
  type UseSignatureOptions,
} from 'paraph/hooks/internal'
import { forwardRef, useState, type FocusEvent, type ReactElement, type ReactNode, type Ref } from 'react'
import type { ShownField } from './context.js'
import { Control } from './control.js'
import { FieldRoot } from './field-root.js'
import type { SignaturePadHandle, SignaturePadProps } from './props.js'
import { useJoinedRefs, type Part } from './slot.js'
import { useShownField } from './use-shown-field.js'

/** The props of `Root`: those of `SignaturePad` for the value, the form and the pen. */
export interface RootProps extends Omit<SignaturePadProps, 'label' | 'description' | 'nonce'> {
  /** Renders the one child in place of the root's own `<div>`. */
  asChild?: boolean | undefined
  /** The other parts, in any markup. */
  children?: ReactNode
}

/** The props of `RootProvider`: those of `Root`, but for the ones that the hook takes. */
export interface RootProviderProps extends Omit<RootProps, keyof UseSignatureOptions> {
  /** What `useSignature` or `useSignatureField` returned. */
  value: UseSignature
}

/** A hook's pad, with what the hook wants of the root that shows it. */
export interface RootBinding extends Binding<SignaturePadProps> {
  ref?: Ref<SignaturePadHandle>
}

/** The `onBlur` in `useSignatureField`'s `rootProps`, which makes the `Root` that they are spread on show that field. */
export interface BoundBlur {
  (event: FocusEvent<HTMLElement>): void
  binding?: RootBinding
}

/** The text of the elements that name a field, once they are on the page. */
function useLabelText({ naming, root }: ShownField): string {
  const [text, setText] = useState('')
  useCommitEffect(() => {
    const page = root.current?.getRootNode() as Partial<Document> | undefined
    const labels = naming['aria-labelledby']?.split(' ').map((id) => page?.getElementById?.(id)?.textContent)
    setText(labels?.join(' ').trim() ?? '')
  })
  return text
}

interface GroupProps {
  props: RootProps
  handle: Ref<SignaturePadHandle>
}

function Group({ props, handle, owned }: GroupProps & Pick<Binding, 'owned'>): ReactElement {
  const field = { ...useShownField(props, owned, handle), marksCanvas: true }
  const { asChild, children } = props
  // The group is named by a copy of the label, so that a search for the label's control finds only the canvas.
  const labelText = useLabelText(field)
  const copyId = `${field.idOf('label')}copy`
  const content = (inside: ReactNode): ReactNode => (
    <>
      <Control />
      {labelText && <span id={copyId} title={labelText} hidden />}
      {inside}
    </>
  )
  const attributes = { role: 'group', 'aria-labelledby': labelText ? copyId : field.naming['aria-labelledby'] }
  return <FieldRoot field={field} tag="div" attributes={attributes} given={{ asChild, children }} content={content} />
}

function OwnGroup({ props, handle }: GroupProps): ReactElement {
  return <Group props={props} handle={handle} owned={useOwnedPad(props)} />
}

function BoundGroup({ props, handle, binding }: GroupProps & { binding: RootBinding }): ReactElement {
  const { owned, options, ref } = binding
  return <Group props={{ ...options, ...props }} handle={useJoinedRefs(handle, ref)} owned={owned} />
}

/** A signature field with no look of its own. It holds the value and the form's input, and the other parts go inside. */
export const Root: Part<RootProps, SignaturePadHandle> = /* @__PURE__ */ forwardRef(function Root(props, ref) {
  const binding = (props.onBlur as BoundBlur | undefined)?.binding
  return binding ? <BoundGroup props={props} handle={ref} binding={binding} /> : <OwnGroup props={props} handle={ref} />
})

/** A `Root` for a pad that a hook holds, so that the component around it can read and change that pad too. */
export const RootProvider: Part<RootProviderProps, SignaturePadHandle> = /* @__PURE__ */ forwardRef(
  function RootProvider({ value, ...props }, ref) {
    const binding =
      (value as { [BINDING]?: RootBinding } | undefined)?.[BINDING] ??
      fail('invalid', 'The value of RootProvider must be what useSignature or useSignatureField returned.')
    function onBlur(event: FocusEvent<HTMLElement>): void {
      binding.options.onBlur?.(event)
      props.onBlur?.(event)
    }
    return <BoundGroup props={{ ...props, onBlur }} handle={ref} binding={binding} />
  },
)
