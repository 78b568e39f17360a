import { ICONS } from 'paraph/field/internal'
import { useCommitEffect, useOwnedPad } from 'paraph/hooks/internal'
import { Control, Icon, useShownField, type SignaturePadHandle, type SignaturePadProps } from 'paraph/parts/internal'
import { forwardRef, useRef, type ForwardRefExoticComponent, type RefAttributes, type RefObject } from 'react'
import { SignatureView } from '../signature-view.js'
import { Widget } from '../widget.js'
import { noteTap } from './second-tap.js'
import { Sheet } from './sheet.js'
import { dialogStyleSheet } from './styles.js'

/** A signature field that is a button. It opens a pad in a modal dialog, which fills a phone's screen. */
export const SignatureDialog: ForwardRefExoticComponent<SignaturePadProps & RefAttributes<SignaturePadHandle>> =
  /* @__PURE__ */ forwardRef(function SignatureDialog(props, ref) {
    const parts = { label: !!props.label, description: !!props.description, error: true, status: true }
    const field = useShownField(props, useOwnedPad(props), ref, parts)
    const { isEmpty, signature, messages, readOnly, disabled, signing, naming, focus } = field
    const setOpen = (isDialogOpen: boolean): void =>
      field.store.owned.update({ isDialogOpen, resumedMethod: undefined })
    const isOpen = signing.isDialogOpen && !readOnly && !disabled
    useCommitEffect(() => {
      if (signing.isDialogOpen && (readOnly || disabled)) setOpen(false)
    })

    // Safari does not focus a clicked button, so the browser has no place of its own to return to.
    const wasOpen = useRef(false)
    useCommitEffect(() => {
      if (wasOpen.current && !isOpen) focus()
      wasOpen.current = isOpen
    }, [isOpen, focus])

    const promptId = `${field.idOf('label')}prompt`
    const prompt = readOnly ? isEmpty && messages.empty : messages[isEmpty ? 'open' : 'change']
    const labelledBy = naming['aria-labelledby']
    return (
      <Widget field={field} styleSheet={dialogStyleSheet}>
        <Control />
        <button
          ref={field.focusTarget as RefObject<HTMLButtonElement>}
          type="button"
          className="paraph-trigger"
          aria-haspopup="dialog"
          aria-expanded={isOpen}
          aria-disabled={readOnly || undefined}
          aria-labelledby={labelledBy && `${labelledBy} ${promptId}`}
          aria-label={labelledBy ? undefined : [naming['aria-label'], prompt].filter(Boolean).join(' ')}
          aria-describedby={field.describing['aria-describedby']}
          onClickCapture={noteTap}
          onClick={() => setOpen(true)}
        >
          {!isEmpty && (
            <SignatureView
              className="paraph-preview"
              value={signature}
              width={400}
              height={96}
              messages={messages}
              onError={props.onError}
            />
          )}
          <span className="paraph-prompt" id={promptId}>
            {!readOnly && <Icon path={ICONS.draw} />}
            {prompt}
          </span>
        </button>
        {isOpen && <Sheet key={signing.number} outer={field} close={() => setOpen(false)} />}
      </Widget>
    )
  })
