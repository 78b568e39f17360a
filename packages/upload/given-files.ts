import { listen, stopAll } from 'paraph/core/internal'
import type { ShownField } from 'paraph/parts/internal'
import { editorOf, METHOD } from './editor.js'

/** Where a paste is meant for something else. */
const EDITABLE = 'textarea,input:not([type=file],[type=range],[type=checkbox],[type=radio]),[contenteditable]'

/** A picture if there is one. Any other file is taken too, so that the signer is told what is wrong with it. */
function fileIn(transfer: DataTransfer | null): File | undefined {
  const files = [...(transfer?.files ?? [])]
  return files.find(({ type }) => type.startsWith('image/')) ?? files[0]
}

/** The field that was last pressed or focused. Safari gives a pressed button no focus. */
let lastUsed: WeakRef<Element> | undefined

/** Whether a paste is for this field: it has the focus, or else it is the one that is waiting for a photo. */
function isPasteFor(root: HTMLElement): boolean {
  const page = root.getRootNode() as Document | ShadowRoot
  const focused = page.activeElement
  if (root.contains(focused)) return true
  if (root.ownerDocument.activeElement?.matches(EDITABLE) || focused?.closest('[data-mode],dialog')) return false
  const waiting = [...page.querySelectorAll('.paraph-upload')].filter((panel) => panel.getClientRects().length)
  const chosen = waiting.length > 1 ? waiting.find((panel) => lastUsed?.deref()?.contains(panel)) : waiting[0]
  return !!chosen && root.contains(chosen)
}

/** Takes files that are dropped on a field or pasted for it, whichever way to sign is shown. Returns what stops that. */
export function takeGivenFiles(field: ShownField): () => void {
  const root = field.root.current!

  function take(event: Event, file: File | undefined): void {
    if (!file) return
    event.preventDefault()
    event.stopImmediatePropagation()
    const editor = editorOf(field)
    editor.setOver(false)
    field.setMethod(METHOD)
    void editor.open(file)
  }

  function noteUse(): void {
    lastUsed = new WeakRef(root)
  }

  function dragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    editorOf(field).setOver(true)
  }

  // A paste goes to the selection, or to the body, and not to the button that has the focus.
  function paste(event: ClipboardEvent): void {
    if (isPasteFor(root)) take(event, fileIn(event.clipboardData))
  }

  return stopAll(
    listen(root, {
      dragover,
      dragleave: () => editorOf(field).setOver(false),
      drop: (event) => take(event, fileIn(event.dataTransfer)),
    }),
    listen(root, { pointerdown: noteUse, focusin: noteUse }, { capture: true }),
    listen(root.ownerDocument, { paste }, { capture: true }),
  )
}
