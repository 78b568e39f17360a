// A signer's photo and what they have done to it. It belongs to their signing, so a look at another way to sign loses nothing.
import { createBus, type ImageSignature, type Signature } from 'paraph/core'
import { listen, stopAll } from 'paraph/core/internal'
import type { Signing } from 'paraph/field/internal'
import type { ShownField } from 'paraph/parts/internal'
import { DEFAULT_SENSITIVITY } from 'paraph/trace/photo/internal'
import { openPhoto, type Refusal } from './open-photo.js'
import { traceBitmap, type Photo, type Settings, type Traced } from './trace-bitmap.js'

export const METHOD = 'upload'

/** One photo in the editor. */
export interface Work {
  /** Tells it from the signer's other photos. */
  number: number
  photo: Photo
  settings: Settings
  traced: Traced
  /** The signer has overruled a doubt. */
  isInsisted: boolean
  /** Its latest tracing has yet to reach the field. */
  isDue: boolean
  /** The value that it gave the field, and what the field held before that. */
  value?: string | undefined
  replaced?: Signature | undefined
  /** The photo before it, for as long as this one has given no signature. */
  earlier?: Work | undefined
}

export interface EditorState {
  work?: Work | undefined
  /** Why the last file could not be opened. */
  refusal?: Refusal | undefined
  busyWith?: 'file' | 'change' | undefined
  /** From 0 to 1. Unset while the browser decodes the file, which it does not report on. */
  progress?: number | undefined
  /** A file is held over the field. */
  isOver?: boolean
}

export interface Editor {
  state(): EditorState
  subscribe(listener: () => void): () => void
  setOver(isOver: boolean): void
  open(file: Blob): Promise<void>
  adjust(changes: Partial<Settings>): Promise<void>
  /** Makes the tracing the value, whatever doubt there is. */
  insist(): void
  /** Lets go of the photo, and leaves the value. */
  close(): void
  /** Lets go of the photo and its signature. */
  remove(): void
}

const USUAL: Settings = { sensitivity: DEFAULT_SENSITIVITY, verdicts: [], turns: 0 }
/** As long as Redo brings ink back onto an empty pad. */
const REGRET_MS = 30_000

/** The signature that a photo gives, unless there is a doubt that stands. */
export function signatureOf({ traced: { signature, doubt }, isInsisted }: Work): ImageSignature | undefined {
  return doubt && !isInsisted ? undefined : signature
}

function free(work: Work | undefined): void {
  work?.photo.bitmap.close()
  if (work) free(work.earlier)
}

function createEditor({ store, signing, pad, root }: ShownField): Editor {
  const bus = createBus<{ change: undefined }>()
  let state: EditorState = {}
  let task: AbortController | undefined
  let regret: ReturnType<typeof setTimeout> | undefined

  function set(changes: EditorState = {}): void {
    state = { ...state, ...changes }
    bus.emit('change')
  }

  /** Drops the work that is under way. */
  function begin(busyWith: EditorState['busyWith']): AbortSignal {
    task?.abort()
    task = new AbortController()
    clearTimeout(regret)
    set({ busyWith, refusal: undefined, progress: undefined })
    return task.signal
  }

  function takeBack(work: Work): void {
    if (work.value === pad.value) pad.put(work.replaced!, { reason: 'stroke', method: METHOD, run: work })
    work.value = undefined
  }

  /** All the tracings of one photo are one step to undo. One that ends while another way to sign is shown waits. */
  function deliver(): void {
    const { work, busyWith } = state
    if (!work?.isDue || busyWith || store.view().method !== METHOD) return
    work.isDue = false
    const signature = signatureOf(work)
    if (!signature) takeBack(work)
    else {
      if (work.value !== pad.value) work.replaced = pad.signature
      // At once, since the field may render before `sign` has returned.
      const noteValue = (): void => {
        work.value = pad.value
      }
      const stop = pad.on('state', noteValue, { priority: 1 })
      if (store.sign(signing, METHOD, signature, work)) noteValue()
      stop()
      free(work.earlier)
      work.earlier = undefined
    }
    set()
  }

  async function open(file: Blob): Promise<void> {
    const signal = begin('file')
    const { value } = pad
    const bitmap = await openPhoto(file)
    if (typeof bitmap === 'string') return signal.aborted ? undefined : set({ busyWith: undefined, refusal: bitmap })
    const photo = { bitmap, views: new Map() }
    try {
      const traced = await traceBitmap(photo, USUAL, signal, (progress) => set({ progress }))
      const isSigned = !!state.work?.value
      if (!isSigned) state.work?.photo.bitmap.close()
      const earlier = isSigned ? state.work : state.work?.earlier
      set({
        busyWith: undefined,
        work: {
          number: (state.work?.number ?? 0) + 1,
          photo,
          settings: USUAL,
          traced,
          isInsisted: false,
          isDue: value === pad.value,
          earlier,
        },
      })
      deliver()
    } catch {
      bitmap.close()
      // The browser ran out of memory, or withholds a canvas's pixels.
      if (!signal.aborted) set({ busyWith: undefined, refusal: 'badPhoto' })
    }
  }

  async function adjust(changes: Partial<Settings>): Promise<void> {
    const work = state.work!
    work.settings = { ...work.settings, ...changes }
    work.isDue = true
    const signal = begin('change')
    try {
      work.traced = await traceBitmap(work.photo, work.settings, signal)
      set({ busyWith: undefined })
      deliver()
    } catch {
      if (!signal.aborted) set({ busyWith: undefined, refusal: 'badPhoto' })
    }
  }

  function close(): void {
    begin(undefined)
    free(state.work)
    set({ work: undefined })
  }

  // An app that empties an empty field cannot tell us of the next signer, so a photo does not outstay this one.
  function closeIfLeft(event: Event): void {
    if (state.work && pad.isEmpty && !state.busyWith && !event.composedPath().includes(root.current!)) close()
  }

  function followPad({ method, reason }: { method?: string; reason: string }): void {
    if (method === METHOD) return
    clearTimeout(regret)
    if (reason === 'clear') return close()
    if (state.work) state.work.isDue = false
    if (pad.isEmpty) regret = setTimeout(close, REGRET_MS)
  }

  const page = root.current?.ownerDocument ?? document
  signing.lifetime.atEnd(
    stopAll(
      pad.on('change', followPad),
      // After whatever has changed is over.
      store.owned.subscribe(() => state.work?.isDue && queueMicrotask(deliver)),
      listen(page, { pointerdown: closeIfLeft, focusin: closeIfLeft }, { capture: true }),
      () => {
        task?.abort()
        clearTimeout(regret)
        free(state.work)
        state = {}
      },
    ),
  )

  return {
    open,
    adjust,
    close,
    state: () => state,
    subscribe: (listener) => bus.on('change', listener),
    setOver: (isOver) => set({ isOver }),
    insist() {
      clearTimeout(regret)
      Object.assign(state.work!, { isInsisted: true, isDue: true })
      deliver()
    },
    remove() {
      const work = state.work!
      begin(undefined)
      takeBack(work)
      work.photo.bitmap.close()
      set({ work: work.earlier })
    },
  }
}

const editors = /* @__PURE__ */ new WeakMap<Signing, Editor>()

/** The editor of a field's present signer. */
export function editorOf(field: ShownField): Editor {
  if (!editors.has(field.signing)) editors.set(field.signing, createEditor(field))
  return editors.get(field.signing)!
}
