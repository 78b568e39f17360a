import { checkSignature, SignatureError } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import { ENGLISH } from 'paraph/field/internal'
import { Icon, useField, type PanelProps, type SigningMethod } from 'paraph/parts/internal'
import { useEffect, useMemo, useState, type CSSProperties, type ReactElement } from 'react'
import { SignatureView } from './signature-view.js'

interface SavedMethod extends SigningMethod {
  values: readonly string[]
}

// The layout is inline, so that the panel also works in the parts, which have no style sheet.
const LIST: CSSProperties = { display: 'flex', flexWrap: 'wrap', placeContent: 'center', gap: 8 }
const CHOICE: CSSProperties = {
  flex: '1 1 120px',
  maxWidth: 180,
  minWidth: 0,
  minHeight: 68,
  padding: 6,
  cursor: 'pointer',
}
const PREVIEW: CSSProperties = { display: 'block', margin: 'auto' }

const BOOKMARK = 'M5.5 3h9v14L10 13.5 5.5 17Z'

function SavedChoice({ value, number, sign }: { value: string; number: number } & PanelProps): ReactElement {
  const { messages, signature, pad, props } = useField('saved')
  const check = useMemo(() => checkSignature(value, { minInk: 0 }), [value])
  // The pad's value may be a picture of the saved one, so they are not compared.
  const [usedAs, setUsedAs] = useState<unknown>()
  const { onError = console.error } = props

  useEffect(() => {
    if (!check.ok) onError(new SignatureError('damaged', `Saved signature ${number} cannot be used: ${check.message}`))
    // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each value, not for each render
  }, [check])

  return (
    <button
      type="button"
      className="paraph-button paraph-choice"
      style={CHOICE}
      disabled={!check.ok}
      aria-label={check.ok ? `${messages.useSaved} ${number}` : undefined}
      aria-pressed={usedAs === signature}
      onClick={() => {
        if (sign(value)) setUsedAs(pad.signature)
      }}
    >
      {check.ok ? <SignatureView value={check.signature} width={136} height={54} style={PREVIEW} /> : messages.badValue}
    </button>
  )
}

function SavedPanel({ sign }: PanelProps): ReactElement {
  const { methods, method, messages } = useField('saved')
  const { values } = methods.find(({ id }) => id === method)!.custom as SavedMethod
  return (
    <div className="paraph-saved" style={LIST}>
      {values.map((value, index) => (
        <SavedChoice key={value} value={value} number={index + 1} sign={sign} />
      ))}
      {!values.length && <span className="paraph-description">{messages.noSaved}</span>}
    </div>
  )
}

/** A way to sign that offers signatures which the app has kept. Nothing is used until the signer taps one. */
export function saved(values: readonly string[]): SigningMethod {
  if (!Array.isArray(values)) fail('invalid', 'saved() takes an array of signature values.')
  // The values travel with the method, so that the panel is the same component however often this is called.
  const method: SavedMethod = {
    id: 'saved',
    label: ENGLISH.saved,
    icon: <Icon path={BOOKMARK} />,
    Panel: SavedPanel,
    values: [...new Set(values.filter(Boolean))],
  }
  return method
}
