import { avoidBubble, UNSEEN, withoutLineBreaks } from 'paraph/field/internal'
import type { ReactElement } from 'react'
import { useField } from './context.js'
import { useHydrated } from './use-hydrated.js'

/** What a field has that is never seen: the form's real input, unless it is in no form, and its announced state. */
export function Control({ withInput = true }: { withInput?: boolean }): ReactElement {
  const field = useField('Control')
  const { props, readOnly } = field
  // A strict Content Security Policy drops a style attribute that comes in HTML, but not one that React sets.
  const unseen = useHydrated() ? { style: UNSEEN } : { hidden: true }
  return (
    <>
      {/* Not type="hidden", which the browser neither validates nor labels. */}
      {withInput && (
        <input
          key={field.inputKey}
          ref={field.input}
          id={props.id}
          name={props.name}
          form={props.form}
          defaultValue={withoutLineBreaks(field.value)}
          required={props.required}
          disabled={props.disabled}
          readOnly={readOnly}
          autoComplete="off"
          tabIndex={-1}
          aria-hidden
          {...unseen}
          onFocus={({ currentTarget }) => {
            field.focus()
            if (field.hasErrorPart) avoidBubble(currentTarget)
          }}
        />
      )}
      <div id={field.idOf('status')} role="status" {...unseen}>
        {field.view.status}
      </div>
    </>
  )
}
