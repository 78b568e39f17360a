import { createTypedSignature } from 'paraph/core'
import { useState, type ChangeEvent, type ReactElement } from 'react'
import { useField } from './context.js'
import { usePart } from './slot.js'

function storedForm(text: string): string {
  try {
    const signature = createTypedSignature(text)
    return signature.kind === 'typed' ? signature.text : ''
  } catch {
    return text
  }
}

/** The box in which a name is typed, rendered `as` an element of the app's if there is one. */
export function NameInput({ as }: { as: ReactElement | undefined }): ReactElement {
  const { signature, setText, messages, describing, disabled, focusTarget, props } = useField('Panel')
  const stored = signature.kind === 'typed' ? signature.text : ''
  // The value is trimmed, but the space just typed between two names has to stay in the box.
  const [draft, setDraft] = useState(stored)
  const own = {
    ...describing,
    'aria-label': messages.typeName,
    placeholder: messages.typeName,
    dir: 'auto',
    autoComplete: 'name',
    spellCheck: false,
    form: props.form,
    disabled,
    value: storedForm(draft) === stored ? draft : stored,
    onChange({ target }: ChangeEvent<HTMLInputElement>) {
      setDraft(target.value)
      setText(target.value)
    },
  }
  return usePart({ tag: 'input', own, given: { asChild: !!as, children: as }, refs: [focusTarget] })
}
