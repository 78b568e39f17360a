import type { PointerType } from '../input/contact.js'
import { fenceCanvas } from '../input/fence.js'
import { actionFor } from '../input/keys.js'
import { listen, stopAll } from '../input/listen.js'
import { keepEscapeFromMantine } from '../input/mantine.js'
import { watchPointers } from '../input/pointer.js'
import { samplesOf } from '../input/samples.js'
import type { Sample } from '../model/signature.js'
import type { Surface } from '../surface/surface.js'
import type { EditAction, InternalPad, PadOptions } from './types.js'

/** A pad's hold on one canvas's pointers and keys. */
export interface Mount {
  /** A stroke has begun, and takes what the page would otherwise act on. */
  hold(): void
  /** The stroke is over: lets go of the page, and of the pointer that was drawing. */
  release(): void
  /** Applies options that have changed. */
  refresh(): void
  stop(): void
}

/** What a mount drives, and what it needs to know. */
export interface MountSource {
  pad(): InternalPad
  options(): PadOptions
  hover(sample: Sample, pointerType: PointerType): void
  withheld(event: Event): void
  shortcut(action: EditAction): void
}

function consume(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Joins a canvas's pointers and keys to a pad. */
export function mountCanvas(canvas: HTMLCanvasElement, surface: Surface, source: MountSource): Mount {
  const pad = source.pad()
  const { style } = canvas
  let releasePage: (() => void) | undefined
  let layoutAtPress = ''
  let hasNewLayout = false
  let escapeIsHeld = false

  function accepts(type?: PointerType): boolean {
    const { disabled, readOnly, pointerTypes } = source.options()
    return !disabled && !readOnly && (!pointerTypes || (type ? pointerTypes.includes(type) : pointerTypes.length > 0))
  }

  /** What changes when the canvas is resized or hidden, or the phone is turned. */
  function layout(): string {
    const { innerWidth = 0, innerHeight = 0 } = canvas.ownerDocument.defaultView ?? {}
    return `${canvas.clientWidth} ${canvas.clientHeight} ${innerWidth > innerHeight}`
  }

  function read(event: PointerEvent): Sample[] {
    hasNewLayout = pad.isDrawing && layout() !== layoutAtPress
    if (event.type === 'pointerdown' || hasNewLayout) {
      surface.check()
      // In jsdom no canvas has a size, so none has moved and none counts as hidden.
      if (event.type !== 'pointerdown' && !canvas.clientWidth) return []
    }
    return samplesOf(event, surface.box())
  }

  function runShortcut(event: KeyboardEvent): void {
    const { shortcuts, disabled, readOnly } = source.options()
    if (shortcuts === false || disabled || readOnly || event.defaultPrevented) return
    const action = actionFor(event, shortcuts)
    // With no stroke to abandon, Escape belongs to the dialog around the pad.
    if (!action || (action === 'cancel' && !pad.isDrawing)) return
    event.preventDefault()
    event.stopPropagation()
    if (action === 'cancel') pad.cancelStroke()
    else source.shortcut(action)
  }

  /** Dialogs listen for Escape on the document, in the capture phase, so only the window is ahead of them. */
  function takeEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    runShortcut(event)
    consume(event)
    escapeIsHeld = true
  }

  /** Some dialogs close when Escape comes up. */
  function takeEscapeUp(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !escapeIsHeld) return
    escapeIsHeld = false
    consume(event)
  }

  function lockTouch(locked: boolean): void {
    style.touchAction = locked ? 'none' : ''
    for (const name of ['user-select', '-webkit-user-select', '-webkit-touch-callout'])
      style.setProperty(name, locked ? 'none' : '')
  }

  const pointers = watchPointers(canvas, {
    accepts,
    read,
    hasNewLayout: () => hasNewLayout,
    begin: pad.beginStroke,
    move: pad.updateStroke,
    end: pad.endStroke,
    cancel: pad.cancelStroke,
    hover: source.hover,
  })
  const unlisten = stopAll(
    listen(canvas, { keydown: runShortcut, keyup: takeEscapeUp }),
    fenceCanvas(canvas, { accepts, isDrawing: () => pad.isDrawing, withheld: source.withheld }),
  )

  function release(): void {
    releasePage?.()
    releasePage = undefined
    pointers.release()
  }

  // A canvas with a role has its focus managed by whoever gave it one.
  if (!canvas.hasAttribute('tabindex') && !canvas.hasAttribute('role')) canvas.tabIndex = 0
  return {
    hold() {
      layoutAtPress = layout()
      const view = canvas.ownerDocument.defaultView ?? canvas
      releasePage = stopAll(
        listen(view, { keydown: takeEscape, dragstart: consume }, { capture: true }),
        keepEscapeFromMantine(canvas),
        keepEscapeFromMantine(canvas.ownerDocument.activeElement),
        // A submit does not leave a shadow root.
        listen(canvas.getRootNode(), { submit: pad.flushStroke }, { capture: true }),
      )
    },
    release,
    refresh: () => lockTouch(accepts()),
    stop() {
      release()
      pointers.stop()
      unlisten()
      lockTouch(false)
    },
  }
}
