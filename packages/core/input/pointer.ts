import { distance } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'
import {
  createContact,
  hasMoved,
  isGone,
  isWritingHand,
  moveContact,
  outranks,
  typeOf,
  wasRestingPalm,
  type Contact,
  type PointerType,
} from './contact.js'
import { listen } from './listen.js'

/** What the pointers drive. */
export interface PointerTarget {
  accepts(type: PointerType): boolean
  /** An event's samples. There are none once the canvas is hidden, since positions then mean nothing. */
  read(event: PointerEvent): Sample[]
  /** Whether the canvas had been resized or turned since the stroke began, as of the last `read`. */
  hasNewLayout(): boolean
  begin(sample: Sample, type: PointerType): boolean
  move(samples: Sample[]): void
  end(): void
  cancel(): void
  hover(sample: Sample, type: PointerType): void
}

const TIP = 1
const BARREL = 2
const ERASER = 32

/** Whether a press is the tip's: not the right button, the barrel or the eraser. */
export const isTipPress = (event: PointerEvent): boolean => !event.button && !(event.buttons & ERASER)

function isPressed(event: PointerEvent): boolean {
  const type = typeOf(event)
  if (type === 'touch' || event.buttons & TIP) return true
  // On Windows, a pen that touches with its barrel held reports the barrel alone.
  return type === 'pen' && !!(event.buttons & BARREL && event.pressure && event.button)
}

const isOf = (contact: Contact, event: PointerEvent): boolean =>
  event.pointerId === contact.id && typeOf(event) === contact.type

/** Turns a canvas's pointer events into one stroke at a time. `release` lets go of the pointer that is drawing. */
export function watchPointers(canvas: HTMLCanvasElement, target: PointerTarget): { release(): void; stop(): void } {
  let drawing: Contact | undefined
  /** Other pointers that are down, and may yet turn out to be the one that writes. */
  let waiting: Contact[] = []
  let unlistenDocument: (() => void) | undefined
  let penSeenAt = -Infinity

  function release(): void {
    unlistenDocument?.()
    drawing = undefined
    waiting = []
  }

  function finish(keep: boolean): void {
    release()
    if (keep) target.end()
    else target.cancel()
  }

  /** Ends a stroke that was not lifted in the usual way. A touch that had not moved was a palm or a gesture. */
  function cutShort(contact: Contact): void {
    finish(contact.type !== 'touch' || hasMoved(contact))
  }

  function start(contact: Contact, from: Sample): void {
    if (!target.begin(from, contact.type)) return
    drawing = contact
    // Without capture the release may happen anywhere, so the document is heard for the length of the stroke.
    unlistenDocument = listen(canvas.ownerDocument, {
      pointerup: up,
      pointercancel: interrupt,
      lostpointercapture: interrupt,
    })
    try {
      canvas.setPointerCapture(contact.id)
    } catch {
      // Synthetic events have no pointer to capture.
    }
  }

  /** Drops the mark of the pointer that is drawing, and starts the challenger's. */
  function takeOver(challenger: Contact, from: Sample): void {
    const others = [drawing!, ...waiting].filter((contact) => contact !== challenger)
    finish(false)
    start(challenger, from)
    if (drawing) waiting = others.filter((contact) => !hasMoved(contact))
  }

  function down(event: PointerEvent): void {
    if (!isTipPress(event) || !target.accepts(typeOf(event)) || isWritingHand(event, penSeenAt)) return
    if (!drawing) canvas.focus({ preventScroll: true, focusVisible: false } as FocusOptions)
    const contact = createContact(event, target.read(event).pop()!)
    const previous = drawing
    if (!previous) start(contact, contact.first)
    else if (isGone(previous, event, canvas)) {
      cutShort(previous)
      start(contact, contact.first)
      // A pen that had only paused takes the pad back when it moves.
      if (drawing && previous.type === 'pen' && contact.type === 'touch') waiting = [previous]
    } else if (outranks(contact, previous)) takeOver(contact, contact.first)
    else waiting.push(contact)
  }

  function moveWaiting(contact: Contact, event: PointerEvent): void {
    const from = contact.type === 'pen' ? contact.last : contact.first
    const samples = isPressed(event) ? target.read(event) : []
    moveContact(contact, event, samples)
    if (samples.length && outranks(contact, drawing!)) {
      takeOver(contact, from)
      if (drawing === contact) target.move(samples)
    } else if (hasMoved(contact)) waiting = waiting.filter((other) => other !== contact)
  }

  function moveIdle(event: PointerEvent): void {
    const type = typeOf(event)
    // A tip that lands while the barrel is held arrives as a move.
    if (event.isTrusted && event.button === 0 && event.buttons > TIP && event.buttons & TIP) down(event)
    else if (!drawing && !event.buttons && type !== 'touch') {
      const sample = target.read(event).pop()
      if (sample) target.hover(sample, type)
    }
  }

  function move(event: PointerEvent): void {
    if (event.pointerType === 'pen') penSeenAt = event.timeStamp
    if (!drawing || !isOf(drawing, event)) {
      const contact = waiting.find((other) => isOf(other, event))
      return contact ? moveWaiting(contact, event) : moveIdle(event)
    }
    const samples = isPressed(event) ? target.read(event) : []
    if (!samples.length) return finish(true)
    const contact = drawing
    moveContact(contact, event, samples)
    if (!target.hasNewLayout()) return target.move(samples)
    // The pointer is over another part of the sheet now, so it goes on in a new stroke, with no line to there.
    finish(true)
    start(contact, contact.last)
  }

  /** Notes that a pointer is no longer down, and gives its contact if it was drawing. */
  function lift(event: PointerEvent): Contact | undefined {
    waiting = waiting.filter((contact) => !isOf(contact, event))
    return drawing && isOf(drawing, event) ? drawing : undefined
  }

  function up(event: PointerEvent): void {
    const contact = lift(event)
    if (!contact) return
    const sample = event.target === canvas ? target.read(event).pop() : undefined
    if (sample && !target.hasNewLayout() && distance(sample, contact.last)) {
      // A flick can end past its last move. A lifted pen has no pressure, so the last one stands.
      const samples = [{ ...sample, pressure: contact.last.pressure }]
      moveContact(contact, event, samples)
      target.move(samples)
    }
    finish(!wasRestingPalm(contact, event.timeStamp))
  }

  function interrupt(event: PointerEvent): void {
    const contact = lift(event)
    if (contact) cutShort(contact)
  }

  const unlisten = listen(canvas, {
    pointerdown: down,
    pointermove: move,
    pointerup: up,
    pointercancel: interrupt,
    lostpointercapture: interrupt,
  })

  return {
    release,
    stop() {
      release()
      unlisten()
    },
  }
}
