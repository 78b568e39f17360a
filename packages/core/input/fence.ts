import { typeOf, type PointerType } from './contact.js'
import { listen, stopAll } from './listen.js'
import { isTipPress } from './pointer.js'

/** What a fence asks of its pad. */
export interface FenceTarget {
  /** Whether this kind of pointer may draw now; with none given, whether any may. */
  accepts(type?: PointerType): boolean
  isDrawing(): boolean
  /** An event was stopped at the canvas. React never hears of it, so the pad's own handlers have to be called. */
  withheld(event: Event): void
}

/**
 * A host that listens in the capture phase hears a press before the pad can stop it. It is told that the press was
 * taken, as the browser tells it when scrolling takes over.
 */
function cancelForHosts(canvas: HTMLCanvasElement, type: string, details: object): void {
  const view = canvas.ownerDocument.defaultView
  if (view) canvas.parentNode?.dispatchEvent(Object.assign(new view.Event(type, { composed: true }), details))
}

/**
 * Keeps a press that starts on the pad, and all that follows from it, from reaching a drawer, a carousel or anything
 * else around it. Bind it after the listeners that draw, so that the pad is up to date for its own handlers.
 */
export function fenceCanvas(canvas: HTMLCanvasElement, target: FenceTarget): () => void {
  const pointers = new Set<number>()
  let ownsTouches = false
  let ownsClick = false

  function withhold(event: Event): void {
    event.stopPropagation()
    target.withheld(event)
  }

  function preventDefault(event: Event): void {
    if (event.cancelable) event.preventDefault()
  }

  // Whether a press is the pad's is settled before the pad acts on it, since that may lock the pad.
  function claimPointer(event: PointerEvent): void {
    const { pointerId, pointerType, isPrimary, clientX, clientY } = event
    const type = typeOf(event)
    // A palm on a pad that takes only a pen must not drag the host either.
    ownsClick = isTipPress(event) && target.accepts(type === 'touch' ? undefined : type)
    pointers.delete(pointerId)
    if (!ownsClick) return
    pointers.add(pointerId)
    // This also keeps the browser from sending mouse events for the press.
    event.preventDefault()
    cancelForHosts(canvas, 'pointercancel', { pointerId, pointerType, isPrimary, clientX, clientY })
  }

  function onPointer(event: PointerEvent): void {
    const isHover = event.type === 'pointermove' && !event.buttons && event.pointerType !== 'touch'
    if (!isHover && pointers.has(event.pointerId)) withhold(event)
    if (isHover || event.type === 'pointerup' || event.type === 'pointercancel') pointers.delete(event.pointerId)
  }

  function onTouch(event: TouchEvent): void {
    const isStart = event.type === 'touchstart'
    if (isStart) ownsTouches = target.accepts()
    if (!ownsTouches) return
    // Scribble swallows quick Apple Pencil strokes, and iOS shows its magnifier, unless touches are cancelled.
    if (isStart || event.type === 'touchmove') preventDefault(event)
    // Some hosts, such as react-draggable, know no cancel and let go only at an end.
    for (const type of isStart ? ['touchcancel', 'touchend'] : [])
      cancelForHosts(canvas, type, { touches: [], targetTouches: [], changedTouches: event.changedTouches })
    withhold(event)
  }

  function onClick(event: MouseEvent): void {
    // A click with no count comes from a keyboard or a program, not from a press.
    if (ownsClick && event.detail) withhold(event)
  }

  function whileDrawing(event: Event): void {
    if (target.isDrawing()) withhold(event)
  }

  return stopAll(
    listen(canvas, { pointerdown: claimPointer }, { capture: true }),
    listen(canvas, {
      pointerdown: onPointer,
      pointermove: onPointer,
      pointerup: onPointer,
      pointercancel: onPointer,
      touchstart: onTouch,
      touchmove: onTouch,
      touchend: onTouch,
      touchcancel: onTouch,
      click: onClick,
      dblclick: onClick,
      mousedown: whileDrawing,
      mousemove: whileDrawing,
      mouseup: whileDrawing,
      keydown: whileDrawing,
      keyup: whileDrawing,
      contextmenu(event) {
        if (target.isDrawing()) event.preventDefault()
        whileDrawing(event)
      },
      selectstart(event) {
        if (target.accepts()) preventDefault(event)
      },
    }),
  )
}
