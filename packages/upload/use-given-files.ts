import { listen } from 'paraph/core/internal'
import { useEffect, useState, type RefObject } from 'react'

/** A picture if there is one. Any other file is taken too, so that the signer is told what is wrong with it. */
function fileIn(transfer: DataTransfer | null): File | undefined {
  const files = [...(transfer?.files ?? [])]
  return files.find(({ type }) => type.startsWith('image/')) ?? files[0]
}

/** Takes files that are dropped on the field, or pasted while it has the focus. Says whether one is held over it. */
export function useGivenFiles(root: RefObject<HTMLElement | null>, onFile: (file: File) => void): boolean {
  const [isOver, setIsOver] = useState(false)
  useEffect(() => {
    const field = root.current
    if (!field) return

    function take(event: Event, file: File | undefined): void {
      setIsOver(false)
      if (!file) return
      event.preventDefault()
      event.stopPropagation()
      onFile(file)
    }

    const stopDrops = listen(field, {
      dragover(event) {
        if (!event.dataTransfer?.types.includes('Files')) return
        event.preventDefault()
        setIsOver(true)
      },
      dragleave: () => setIsOver(false),
      drop: (event) => take(event, fileIn(event.dataTransfer)),
    })
    // A paste goes to the selection, or to the body, and not to the button that has the focus.
    function paste(event: ClipboardEvent): void {
      if (field!.matches(':focus-within')) take(event, fileIn(event.clipboardData))
    }
    const stopPastes = listen(field.ownerDocument, { paste }, { capture: true })
    return () => {
      stopDrops()
      stopPastes()
    }
  }, [root, onFile])
  return isOver
}
