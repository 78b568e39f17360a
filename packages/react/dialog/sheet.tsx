import { encode, type Signature } from 'paraph/core'
import { refusalOf } from 'paraph/core/internal'
import { messageFor, termsFor } from 'paraph/field/internal'
import { useCommitEffect, useOwnedPad } from 'paraph/hooks/internal'
import { Control, FieldRoot, useShownField, type ShownField, type SignaturePadProps } from 'paraph/parts/internal'
import { useState, type KeyboardEvent, type ReactElement } from 'react'
import { Modal } from './modal.js'
import { SheetFrame } from './sheet-frame.js'

/** What a dialog does when its signature is for more than its own field. */
interface Adopting {
  /** What has been adopted so far, or `''`. */
  value: string
  /** What Type starts with. */
  text: string
  warning: string | undefined
  adopt(value: string): void
}

interface SheetProps {
  outer: ShownField
  close(): void
  adopting?: Adopting
}

/** The dialog's own pad. It works on a copy of the field's signature, which only OK hands back. */
export function Sheet({ outer, close, adopting }: SheetProps): ReactElement {
  const { messages, required } = outer
  const { label, description, methods, fonts, allowTyping, autoComplete, kind, onError } = outer.props
  const { minInk } = termsFor(outer.props, messages)
  // From the signature, since a value that is a picture would lose its strokes.
  const [defaultValue] = useState(() => adopting?.value ?? (outer.error ? '' : encode(outer.signature)))
  const owned = useOwnedPad({ ...outer.props, value: undefined, defaultValue, format: 'compact', onChange: undefined })
  const { pad } = owned
  const [refusal, setRefusal] = useState<{ of: string; message: string }>()
  const error = refusal?.of === pad.value ? refusal.message : undefined
  const props: SignaturePadProps = { methods, fonts, allowTyping, autoComplete, kind, messages, error, onError }
  const terms = adopting?.warning ? (
    <>
      {description}
      <p className="paraph-warning">{adopting.warning}</p>
    </>
  ) : (
    description
  )
  const parts = { label: true, description: !!terms, error: true, status: true }
  const field = { ...useShownField(props, owned, null, parts), outer }
  useCommitEffect(() => {
    const { resumedMethod } = outer.signing
    if (resumedMethod) field.setMethod(resumedMethod)
  }, [])

  const { method } = field
  useCommitEffect(() => {
    if (method === 'type' && adopting?.text && pad.isEmpty) field.store.typeName(adopting.text, undefined)
  }, [method])

  // After the dialog has opened, which gives the focus to its first button.
  const { focus } = field
  useCommitEffect(focus, [focus])

  async function accept(): Promise<void> {
    pad.endStroke()
    const { typist, lifetime } = field.signing
    // A name that is adopted goes to many places, so it must have its outlines first.
    if (adopting && typist.isUnfinished() && owned.tracer.pending()) await owned.tracer.waitBriefly()
    if (lifetime.hasEnded()) return
    const wasEmpty = pad.isEmpty
    typist.finish()
    // The name turned out to have letters that cannot be used, which the signer has yet to read.
    if (pad.isEmpty && !wasEmpty) return
    const reason = required || adopting ? refusalOf(pad.signature, { minInk, optional: !adopting }) : undefined
    if (reason) return setRefusal({ of: pad.value, message: messageFor(reason, messages) })
    if (adopting) adopting.adopt(pad.value)
    else if ((pad.value !== defaultValue || outer.error) && !handBack(pad.signature)) return
    close()
  }

  function handBack(signature: Signature): boolean {
    if (pad.isEmpty) return outer.pad.put(signature, { reason: 'clear' })
    if (signature.kind !== 'typed' || !field.signing.typist.isUnfinished())
      return outer.pad.sign(signature, field.method)
    // The tracer is still on its way, and only the field will be there to use it.
    outer.signing.typist.type(signature.text, { font: signature.font, isNewStep: true })
    return true
  }

  /** Enter in the name box would submit the form behind the dialog, without the name. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
    if (!(event.target as Element).matches('input:not([type=file],[type=button])')) return
    event.preventDefault()
    if (field.method === 'type') void accept()
  }

  const content = (
    <>
      <Control withInput={false} />
      <SheetFrame title={label || outer.naming['aria-label']} terms={terms}>
        <button type="button" className="paraph-button" data-action="cancel" onClick={close}>
          {messages.cancel}
        </button>
        <button type="button" className="paraph-button" data-action="ok" onClick={accept}>
          {messages.ok}
        </button>
      </SheetFrame>
    </>
  )
  return (
    <Modal labelledBy={field.idOf('label')} pad={pad} onCancel={close}>
      <FieldRoot
        field={field}
        tag="div"
        attributes={{ className: 'paraph paraph-sheet', onKeyDown }}
        given={{ children: content }}
      />
    </Modal>
  )
}
