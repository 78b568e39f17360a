import type { ChangeEvent, ReactElement } from 'react'
import { useField } from './context.js'
import { FontChoice } from './font-choice.js'
import { usePart } from './slot.js'

/** The box in which a name is typed, rendered `as` an element of the app's if there is one, and the choice of font. */
export function NameInput({ as }: { as: ReactElement | undefined }): ReactElement {
  const { store, view, messages, describing, disabled, focusTarget, props } = useField('Panel')
  const own = {
    ...describing,
    'aria-label': messages.typeName,
    placeholder: messages.typeName,
    // With no text to go by, `auto` would put the placeholder on the left in any language.
    dir: view.nameText ? 'auto' : undefined,
    autoComplete: props.autoComplete ?? (props.kind === 'initials' ? 'off' : 'name'),
    spellCheck: false,
    form: props.form,
    disabled,
    value: view.nameText,
    onChange({ target, nativeEvent }: ChangeEvent<HTMLInputElement>) {
      store.typeName(target.value, (nativeEvent as InputEvent | undefined)?.inputType)
    },
  }
  const box = usePart({ tag: 'input', own, given: { asChild: !!as, children: as }, refs: [focusTarget] })
  return (
    <>
      {box}
      {props.fonts && props.fonts.length > 1 && <FontChoice />}
    </>
  )
}
