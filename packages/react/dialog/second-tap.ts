// The first tap of a double tap opens or closes the dialog. The second would land on whatever is there by then.
import { listen, type InternalPad } from 'paraph/core/internal'

const DOUBLE_TAP_MS = 500
const NEAR_PX = 32
/** A press that moves further than this is a stroke. */
const TAP_PX = 6

/** The click that a finger or a mouse made last, in a dialog or on its button. */
let firstTap: MouseEvent | undefined
let stopIgnoring: (() => void) | undefined

export function noteTap({ nativeEvent }: { nativeEvent: MouseEvent }): void {
  // A key and a script do not tap twice by mistake.
  firstTap = nativeEvent.isTrusted && nativeEvent.detail ? nativeEvent : undefined
}

function isSecondTap(event: MouseEvent, first: MouseEvent): boolean {
  const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY)
  return event.isTrusted && event.timeStamp - first.timeStamp < DOUBLE_TAP_MS && distance < NEAR_PX
}

function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Keeps a second tap from the page, if the dialog has just opened or closed at a first. */
export function ignoreSecondTap(view: Window, pad: InternalPad): void {
  const first = firstTap
  if (!first) return
  stopIgnoring?.()
  let press: PointerEvent | undefined

  function pointerdown(event: PointerEvent): void {
    press = isSecondTap(event, first!) ? event : undefined
    // On the pad it may be the start of a signature, which only its end can tell.
    if (press && event.composedPath()[0] !== pad.canvas()) swallow(event)
  }

  function pointermove(event: PointerEvent): void {
    if (press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > TAP_PX) press = undefined
  }

  function pointerup(): void {
    if (press) pad.cancelStroke()
  }

  /** Whoever has pressed a key since is not tapping twice. */
  function keydown(): void {
    firstTap = undefined
    stopIgnoring?.()
  }

  function swallowIfSecond(event: MouseEvent): void {
    if (press && event.detail) swallow(event)
  }

  const listeners = { pointerdown, pointermove, pointerup, click: swallowIfSecond, dblclick: swallowIfSecond, keydown }
  stopIgnoring = listen(view, listeners, { capture: true })
  // Long enough for a second tap that began in time to end.
  setTimeout(stopIgnoring, 2 * DOUBLE_TAP_MS)
}
