import { familyList, storedForm } from 'paraph/field/internal'
import { useEffect, useState, type ChangeEvent, type ReactElement } from 'react'
import { useField } from './context.js'
import { FontChoice } from './font-choice.js'
import { usePart } from './slot.js'

/** The box in which a name is typed, rendered `as` an element of the app's if there is one, and the choice of font. */
export function NameInput({ as }: { as: ReactElement | undefined }): ReactElement {
  const { signature, typist, root, messages, describing, disabled, focusTarget, props } = useField('Panel')
  const stored = signature.kind === 'typed' ? signature.text : ''
  // The value is trimmed, but the space just typed between two names has to stay in the box.
  const [draft, setDraft] = useState(stored)
  const families = props.fonts?.map(familyList) ?? []
  const [chosenFont, setChosenFont] = useState<string>()
  const ownFont = signature.kind === 'typed' ? signature.font : undefined
  const font = [ownFont, chosenFont].find((one) => families.includes(one!)) ?? families[0]

  useEffect(() => {
    const fonts = root.current?.ownerDocument.fonts
    typist.prepare()
    // A font whose style sheet comes late cannot be waited for beforehand.
    fonts?.addEventListener('loadingdone', typist.retrace)
    return () => fonts?.removeEventListener('loadingdone', typist.retrace)
  }, [typist, root])

  function chooseFont(next: string): void {
    setChosenFont(next)
    if (stored) typist.type(stored, next)
  }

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
      typist.type(target.value, font)
    },
  }
  const box = usePart({ tag: 'input', own, given: { asChild: !!as, children: as }, refs: [focusTarget] })
  return (
    <>
      {box}
      {families.length > 1 && <FontChoice font={font} choose={chooseFont} />}
    </>
  )
}
