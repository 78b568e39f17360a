import { familyList, FONT_CHOICE, FONT_LIST, previewStyle } from 'paraph/field/internal'
import type { ReactElement } from 'react'
import { buttonProps } from './button-props.js'
import { useField } from './context.js'

/** A button for each of the `fonts`, showing the name in it. */
export function FontChoice(): ReactElement {
  const { store, view, messages, disabled, props } = useField('Panel')
  const name = view.name || messages.signature
  return (
    <div className="paraph-fonts" style={FONT_LIST}>
      {props.fonts!.map((family) => (
        <button
          key={family}
          {...buttonProps(store)}
          className="paraph-button paraph-choice"
          style={FONT_CHOICE}
          disabled={disabled}
          aria-label={`${name}, ${family}`}
          aria-pressed={familyList(family) === view.hand}
          translate="no"
          onClick={() => store.chooseHand(familyList(family))}
        >
          <span dir="auto" style={previewStyle(name, familyList(family))}>
            {name}
          </span>
        </button>
      ))}
    </div>
  )
}
