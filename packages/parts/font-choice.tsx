import { familyList, FONT_CHOICE, FONT_LIST, FONT_PREVIEW } from 'paraph/field/internal'
import type { ReactElement } from 'react'
import { useField } from './context.js'

/** A button for each of the `fonts`, showing the name in it. */
export function FontChoice({ font, choose }: { font: string | undefined; choose(font: string): void }): ReactElement {
  const { signature, messages, disabled, props } = useField('Panel')
  const name = signature.kind === 'typed' ? signature.text : messages.signature
  return (
    <div className="paraph-fonts" style={FONT_LIST}>
      {props.fonts!.map((family) => (
        <button
          key={family}
          type="button"
          className="paraph-button paraph-choice"
          style={FONT_CHOICE}
          disabled={disabled}
          aria-label={`${name}, ${family}`}
          aria-pressed={familyList(family) === font}
          translate="no"
          onClick={() => choose(familyList(family))}
        >
          <span dir="auto" style={{ ...FONT_PREVIEW, fontFamily: familyList(family) }}>
            {name}
          </span>
        </button>
      ))}
    </div>
  )
}
