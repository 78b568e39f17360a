import { ICONS, initialsOf, type Place } from 'paraph/field/internal'
import { useCommitEffect, useLastingEffect, useOwnedPad } from 'paraph/hooks/internal'
import { Error } from 'paraph/parts'
import {
  Control,
  FieldRoot,
  Icon,
  useShownField,
  type ShownField,
  type SignaturePadHandle,
  type SignaturePadProps,
} from 'paraph/parts/internal'
import {
  forwardRef,
  memo,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type KeyboardEvent,
  type MouseEvent,
  type RefAttributes,
  type RefObject,
} from 'react'
import { noteTap } from '../dialog/second-tap.js'
import { Sheet } from '../dialog/sheet.js'
import { useDialog } from '../dialog/use-dialog.js'
import { SignatureView } from '../signature-view.js'
import { usePageTheme } from '../widget.js'
import { useSignerValue } from './signer.js'

/** A press this soon after the last one that changed a place is the second of a double tap. */
const DOUBLE_TAP_MS = 500
const CROSS_ICON = 'm6 6 8 8m0-8-8 8'

const Ink = /* @__PURE__ */ memo(SignatureView)

/** Makes a field one of its signer's places. */
function usePlace({ props, store, root, pad }: ShownField): Place {
  const { adoption } = useSignerValue('SignHere')
  const latest = useRef(props)
  const [place] = useState<Place>({
    field: store,
    kind: () => latest.current.kind ?? 'signature',
    element: () => root.current,
    tellOwner: () => latest.current.onChange?.(pad.value),
    isAheadOfOwner: () => latest.current.value !== undefined && (latest.current.value ?? '') !== pad.value,
  })
  useLastingEffect(() => {
    latest.current = props
  })
  useLastingEffect(() => adoption.add(place), [adoption, place])
  useCommitEffect(adoption.refresh)
  return place
}

/** A place to sign in a document, inside a `Signer`. It is a form field that looks like a tab, and fills its box. */
export const SignHere: ForwardRefExoticComponent<SignaturePadProps & RefAttributes<SignaturePadHandle>> =
  /* @__PURE__ */ forwardRef(function SignHere(own, ref) {
    const { adoption, name, defaults } = useSignerValue('SignHere')
    const props = {
      ...defaults,
      ...Object.fromEntries(Object.entries(own).filter(([, prop]) => prop !== undefined)),
    } as typeof own
    const parts = { label: true, description: !!props.description, error: true, status: true }
    const field = useShownField(props, useOwnedPad(props), ref, parts)
    const { isEmpty, messages, readOnly, disabled, idOf } = field
    const { kind = 'signature', label = messages.signature } = props
    const place = usePlace(field)
    const dialog = useDialog(field)
    const changedAt = useRef(-Infinity)
    usePageTheme(field.root)

    function unlessSecondTap({ timeStamp, isTrusted }: MouseEvent, act: () => void): void {
      if (readOnly || timeStamp - changedAt.current < DOUBLE_TAP_MS) return
      act()
      // A script does not tap twice by mistake.
      if (isTrusted && field.pad.value !== field.value) changedAt.current = timeStamp
    }

    function press(): void {
      if (!isEmpty || !adoption.sign(place)) dialog.open()
    }

    function clear(): void {
      // The button that was pressed is about to go.
      field.focus()
      adoption.clear(place)
    }

    function onKeyDown({ key }: KeyboardEvent): void {
      if (!readOnly && !isEmpty && (key === 'Delete' || key === 'Backspace')) clear()
    }

    const promptId = `${idOf('label')}prompt`
    const labelId = field.naming['aria-labelledby']
    const content = (
      <>
        <Control />
        <span id={idOf('label')} hidden>
          {props['aria-label'] ?? label}
        </span>
        <span id={idOf('description')} hidden>
          {props.description}
        </span>
        <button
          ref={field.focusTarget as RefObject<HTMLButtonElement>}
          type="button"
          className="paraph-tab"
          disabled={disabled}
          aria-disabled={readOnly || undefined}
          aria-labelledby={`${labelId} ${promptId}`}
          aria-describedby={field.describing['aria-describedby']}
          onClickCapture={noteTap}
          onClick={(event) => unlessSecondTap(event, press)}
          onKeyDown={onKeyDown}
        >
          {isEmpty && !readOnly && <Icon path={ICONS.draw} />}
          {!isEmpty && (
            <Ink className="paraph-preview" value={field.signature} messages={props.messages} onError={props.onError} />
          )}
          <span className="paraph-tab-text" id={promptId} hidden={!isEmpty || readOnly}>
            {!readOnly && messages[isEmpty ? 'hint' : 'change']}
          </span>
        </button>
        {!isEmpty && !readOnly && !disabled && (
          <button
            type="button"
            className="paraph-unsign"
            data-action="clear"
            title={messages.clear}
            aria-label={messages.clear}
            aria-describedby={labelId}
            onClick={(event) => unlessSecondTap(event, clear)}
          >
            <Icon path={CROSS_ICON} />
          </button>
        )}
        <Error className="paraph-error" />
        {dialog.isOpen && (
          <Sheet
            key={field.signing.number}
            outer={field}
            close={dialog.close}
            adopting={{
              value: adoption.state()[kind],
              text: kind === 'initials' ? initialsOf(name) : name,
              warning: adoption.reachesOthers(place) ? messages.changesEverywhere : undefined,
              adopt: (value) => adoption.adopt(place, value),
            }}
          />
        )}
      </>
    )
    const attributes = { className: `paraph paraph-place ${props.className ?? ''}`.trim(), 'data-kind': kind }
    return <FieldRoot field={field} tag="div" attributes={attributes} given={{ children: content }} />
  })
