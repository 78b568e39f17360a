import { forwardRef, type MouseEvent } from 'react'
import { useField, type ShownField, type NamedPart } from './context.js'
import { useCommitEffect } from 'paraph/hooks/internal'
import { usePart, type Part, type PartProps } from './slot.js'

/** Ties a part to the drawing area, and gives the id that it must have for that. */
function usePartId({ register, idOf }: ShownField, part: NamedPart): string {
  useCommitEffect(() => register(part), [register, part])
  return idOf(part)
}

/** Names the field, and focuses it when clicked. */
export const Label: Part<PartProps<'label'>, HTMLLabelElement> = /* @__PURE__ */ forwardRef(function Label(given, ref) {
  const field = useField('Label')
  const own = {
    id: usePartId(field, 'label'),
    // Or the field would lose the focus on the way to getting it.
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    onClick: field.focus,
  }
  return usePart({ tag: 'label', own, given, refs: [ref] })
})

/** Says where to sign. It is there only while the pad is empty and can be drawn on. */
export const Hint: Part<PartProps<'span'>, HTMLSpanElement> = /* @__PURE__ */ forwardRef(function Hint(given, ref) {
  const { view, messages } = useField('Hint')
  const own = { 'aria-hidden': true }
  const element = usePart({ tag: 'span', own, given, refs: [ref], content: (children) => children ?? messages.hint })
  return view.showsHint ? element : null
})

/** Help that is announced with the field. */
export const Description: Part<PartProps<'div'>, HTMLDivElement> = /* @__PURE__ */ forwardRef(
  function Description(given, ref) {
    const id = usePartId(useField('Description'), 'description')
    return usePart({ tag: 'div', own: { id }, given, refs: [ref] })
  },
)

/** Shows and announces what is wrong. It is there only when something is, and children replace its text. */
export const ErrorMessage: Part<PartProps<'div'>, HTMLDivElement> = /* @__PURE__ */ forwardRef(
  function ErrorMessage(given, ref) {
    const field = useField('Error')
    const { errorMessage } = field
    const own = { id: usePartId(field, 'error'), role: 'alert' }
    const element = usePart({ tag: 'div', own, given, refs: [ref], content: (children) => children ?? errorMessage })
    return errorMessage ? element : null
  },
)
