import type { CSSProperties, ReactElement } from 'react'
import { useField } from './context.js'

// The layout is inline, so that it also works in the parts, which have no style sheet.
const LIST: CSSProperties = { display: 'flex', flexWrap: 'wrap', gap: 8, marginTop: 8 }
const CHOICE: CSSProperties = { flex: '1 1 140px', minWidth: 0, minHeight: 52 }
const PREVIEW: CSSProperties = {
  display: 'block',
  padding: '0 8px',
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
  font: '400 26px/1.8 cursive',
}

/** A family's name as a CSS font family list. One with a digit or a sign in it needs quotes. */
export function familyList(family: string): string {
  return /[,"']|^[a-z -]+$/i.test(family) ? family : `"${family}"`
}

/** A button for each of the `fonts`, showing the name in it. */
export function FontChoice({ font, choose }: { font: string | undefined; choose(font: string): void }): ReactElement {
  const { signature, messages, disabled, props } = useField('Panel')
  const name = signature.kind === 'typed' ? signature.text : messages.signature
  return (
    <div className="paraph-fonts" style={LIST}>
      {props.fonts!.map((family) => (
        <button
          key={family}
          type="button"
          className="paraph-button paraph-choice"
          style={CHOICE}
          disabled={disabled}
          aria-label={`${name}, ${family}`}
          aria-pressed={familyList(family) === font}
          translate="no"
          onClick={() => choose(familyList(family))}
        >
          <span dir="auto" style={{ ...PREVIEW, fontFamily: familyList(family) }}>
            {name}
          </span>
        </button>
      ))}
    </div>
  )
}
