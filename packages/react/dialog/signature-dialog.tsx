import { ICONS } from 'paraph/field/internal'
import { useOwnedPad } from 'paraph/hooks/internal'
import { Control, Icon, useShownField, type SignaturePadHandle, type SignaturePadProps } from 'paraph/parts/internal'
import { forwardRef, type ForwardRefExoticComponent, type RefAttributes, type RefObject } from 'react'
import { SignatureView } from '../signature-view.js'
import { Widget } from '../widget.js'
import { noteTap } from './second-tap.js'
import { Sheet } from './sheet.js'
import { dialogStyleSheet } from './styles.js'
import { useDialog } from './use-dialog.js'

/** A signature field that is a button. It opens a pad in a modal dialog, which fills a phone's screen. */
export const SignatureDialog: ForwardRefExoticComponent<SignaturePadProps & RefAttributes<SignaturePadHandle>> =
  /* @__PURE__ */ forwardRef(function SignatureDialog(props, ref) {
    const parts = { label: !!props.label, description: !!props.description, error: true, status: true }
    const field = useShownField(props, useOwnedPad(props), ref, parts)
    const { isEmpty, signature, messages, readOnly, signing, naming } = field
    const { isOpen, open, close } = useDialog(field)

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
          onClick={open}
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
        {isOpen && <Sheet key={signing.number} outer={field} close={close} />}
      </Widget>
    )
  })
