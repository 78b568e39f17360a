import { keepEscapeFromMantine, listen, stopAll, type InternalPad } from 'paraph/core/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useRef, type ReactElement, type ReactNode, type SyntheticEvent } from 'react'
import { ignoreSecondTap, noteTap } from './second-tap.js'

interface ModalProps {
  labelledBy: string
  /** In mid-stroke, Escape and the system's Back only drop that stroke. */
  pad: InternalPad
  onCancel(): void
  children: ReactNode
}

const stopHere = (event: SyntheticEvent): void => event.stopPropagation()

/** The dialog is inside the app's form and drawer in React's tree, and what happens in it is none of theirs. */
const KEPT_INSIDE = {
  onPointerDown: stopHere,
  onPointerMove: stopHere,
  onPointerUp: stopHere,
  onTouchStart: stopHere,
  onTouchMove: stopHere,
  onTouchEnd: stopHere,
  onMouseDown: stopHere,
  onClick: stopHere,
  onKeyDown: stopHere,
  onInput: stopHere,
  onChange: stopHere,
}

/** Keeps the dialog within what an on-screen keyboard leaves of the screen. Returns the function that stops. */
function followKeyboard(dialog: HTMLDialogElement, viewport: VisualViewport): () => void {
  function fit(): void {
    // A pinch also shrinks the visual viewport, and must be left to enlarge the dialog.
    const isCovered = viewport.scale === 1 && viewport.height < dialog.ownerDocument.documentElement.clientHeight - 1
    dialog.style.setProperty('--paraph-visible-top', isCovered ? `${viewport.offsetTop}px` : '')
    dialog.style.setProperty('--paraph-visible-height', isCovered ? `${viewport.height}px` : '')
  }
  fit()
  return listen(viewport, { resize: fit, scroll: fit })
}

/** A native modal dialog that is open for as long as it is mounted. A press outside it does nothing. */
export function Modal({ labelledBy, pad, onCancel, children }: ModalProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null)
  const mustReopen = useRef(false)
  const latest = useRef(onCancel)
  useCommitEffect(() => {
    latest.current = onCancel
  })

  useCommitEffect(() => {
    const dialog = ref.current!
    const view = dialog.ownerDocument.defaultView!
    // A modal around this one listens for Escape on the document, and would close too.
    function takeEscape(event: KeyboardEvent): void {
      if (event.key !== 'Escape' || event.isComposing || pad.isDrawing) return
      event.preventDefault()
      event.stopImmediatePropagation()
      // A key that is still down from cancelling a stroke must not discard the rest.
      if (!event.repeat) latest.current()
    }

    const stopMarking = listen(dialog, { focusin: ({ target }) => keepEscapeFromMantine(target as Element) })
    // jsdom has no modals.
    if (dialog.showModal) dialog.showModal()
    else dialog.setAttribute('open', '')
    ignoreSecondTap(view, pad)
    return stopAll(
      stopMarking,
      listen(view, { keydown: takeEscape }, { capture: true }),
      view.visualViewport ? followKeyboard(dialog, view.visualViewport) : () => {},
      () => dialog.close?.(),
      () => ignoreSecondTap(view, pad),
    )
  }, [pad])

  function onCloseRequest(event: SyntheticEvent): void {
    event.stopPropagation()
    if (event.target !== ref.current || !pad.isDrawing) return
    event.preventDefault()
    pad.cancelStroke()
    // A browser lets a page refuse only one such request in a row.
    mustReopen.current = !event.cancelable
  }

  function onClose(event: SyntheticEvent): void {
    event.stopPropagation()
    // The event comes late, and StrictMode has opened the dialog again by then.
    if (event.target !== ref.current || ref.current.open) return
    if (mustReopen.current) ref.current.showModal()
    else onCancel()
    mustReopen.current = false
  }

  return (
    <dialog
      {...KEPT_INSIDE}
      ref={ref}
      className="paraph-dialog"
      aria-labelledby={labelledBy}
      onClickCapture={noteTap}
      onCancel={onCloseRequest}
      onClose={onClose}
    >
      {children}
    </dialog>
  )
}
