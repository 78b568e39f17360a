import { useCommitEffect } from 'paraph/hooks/internal'
import type { ShownField } from 'paraph/parts/internal'
import { useRef } from 'react'

/** Whether a field's dialog is open, which is part of its signing. */
export function useDialog({ store, signing, readOnly, disabled, focus }: ShownField): {
  isOpen: boolean
  open(): void
  close(): void
} {
  const setOpen = (isDialogOpen: boolean): void => store.owned.update({ isDialogOpen, resumedMethod: undefined })
  const isLocked = readOnly || disabled
  const isOpen = signing.isDialogOpen && !isLocked
  useCommitEffect(() => {
    if (signing.isDialogOpen && isLocked) setOpen(false)
  })

  // Safari does not focus a clicked button, so the browser has no place of its own to return to.
  const wasOpen = useRef(false)
  useCommitEffect(() => {
    if (wasOpen.current && !isOpen) focus()
    wasOpen.current = isOpen
  }, [isOpen, focus])

  return { isOpen, open: () => setOpen(true), close: () => setOpen(false) }
}
