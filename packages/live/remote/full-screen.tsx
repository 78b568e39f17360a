import { useCommitEffect } from 'paraph/hooks/internal'
import { Control, FieldRoot, type ShownField } from 'paraph/parts/internal'
import { Modal, SheetFrame, StyleElement, usePageTheme } from 'paraph/react/internal'
import { useRef, type ReactElement, type ReactNode } from 'react'
import { remoteStyleSheet } from './styles.js'

interface FullScreenProps {
  field: ShownField
  close(): void
  news: ReactNode
  /** What the header has beside its title. */
  children: ReactNode
}

/** The phone's pad in the dialog of `SignatureDialog`. It is the page's own pad, so closing it loses nothing. */
export function FullScreen({ field, close, news, children }: FullScreenProps): ReactElement {
  const { label, description, className, nonce } = field.props
  const page = useRef<HTMLDivElement>(null)
  usePageTheme(page)

  // After the dialog has opened, which gives the focus to its first button.
  const { focus } = field
  useCommitEffect(focus, [focus])

  const content = (
    <>
      <Control />
      <SheetFrame title={label || field.props['aria-label']} terms={description}>
        {children}
      </SheetFrame>
      {news}
    </>
  )
  const attributes = { className: ['paraph paraph-sheet', className].filter(Boolean).join(' ') }
  return (
    <div ref={page} className="paraph">
      <StyleElement nonce={nonce} styleSheet={remoteStyleSheet} />
      <Modal labelledBy={field.idOf('label')} pad={field.pad} onCancel={close}>
        <FieldRoot field={field} tag="div" attributes={attributes} given={{ children: content }} />
      </Modal>
    </div>
  )
}
