import { distance } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'
import { listen } from './listen.js'

export type PointerType = 'mouse' | 'pen' | 'touch'

/** What the pointers drive. */
export interface PointerTarget {
  /** Whether this kind of pointer may draw now; with none given, whether any may. */
  accepts(type?: PointerType): boolean
  read(event: PointerEvent): Sample[]
  begin(sample: Sample, type: PointerType): boolean
  move(samples: Sample[]): void
  end(): void
  cancel(): void
  hover(sample: Sample, type: PointerType): void
}

interface Contact {
  id: number
  type: PointerType
  first: Sample
  last: Sample
  /** The farthest it has been from where it landed, in px. */
  reach: number
  unlisten(): void
}

/** A touch that the system cancels within this distance was a palm or the start of a gesture. */
const SMUDGE_PX = 10
/** A contact this wide, this soon after the pen, is the writing hand. */
const PALM_PX = 40
const PALM_MS = 1500

const typeOf = (event: PointerEvent): PointerType => (event.pointerType || 'mouse') as PointerType

/** Turns a canvas's pointer events into one stroke at a time. `release` lets go of the pointer that is drawing. */
export function watchPointers(canvas: HTMLCanvasElement, target: PointerTarget): { release(): void; stop(): void } {
  let contact: Contact | undefined
  let penSeenAt = -Infinity

  function release(): void {
    contact?.unlisten()
    contact = undefined
  }

  function finish(keep: boolean): void {
    release()
    if (keep) target.end()
    else target.cancel()
  }

  const isContact = (event: PointerEvent, type = typeOf(event)): boolean =>
    event.pointerId === contact?.id && type === contact.type

  function down(event: PointerEvent): void {
    const type = typeOf(event)
    // Button 0 is the tip: not the right button, the barrel or the eraser.
    if (event.button || event.buttons & 32 || !target.accepts(type)) return
    if (type === 'touch' && event.width > PALM_PX && event.timeStamp - penSeenAt < PALM_MS) return
    // The same pointer again means that its release was never reported.
    if (isContact(event)) finish(true)
    else if (contact?.type === 'touch' && type === 'pen') finish(false)
    if (contact) return
    event.preventDefault()
    canvas.focus({ preventScroll: true, focusVisible: false } as FocusOptions)
    const first = target.read(event).pop()!
    if (!target.begin(first, type)) return
    // Without capture the release may happen anywhere, so the document is heard for the length of the stroke.
    const unlisten = listen(canvas.ownerDocument, {
      pointerup: up,
      pointercancel: interrupt,
      lostpointercapture: interrupt,
    })
    contact = { id: event.pointerId, type, first, last: first, reach: 0, unlisten }
    try {
      canvas.setPointerCapture(event.pointerId)
    } catch {
      // Synthetic events have no pointer to capture.
    }
  }

  function move(event: PointerEvent): void {
    const type = typeOf(event)
    if (type === 'pen') penSeenAt = event.timeStamp
    if (!contact || !isContact(event, type)) {
      // A tip that lands while the barrel is held arrives as a move.
      if (event.isTrusted && event.button === 0 && event.buttons > 1 && event.buttons & 1) down(event)
      else if (!contact && !event.buttons && type !== 'touch') target.hover(target.read(event).pop()!, type)
      return
    }
    // On Windows, a pen that touches with its barrel held reports the barrel alone.
    const pressed =
      type === 'touch' || event.buttons & 1 || (type === 'pen' && event.buttons & 2 && event.pressure && event.button)
    if (!pressed) return finish(true)
    const samples = target.read(event)
    for (const sample of samples)
      contact.reach = Math.max(contact.reach, distance(contact.first, (contact.last = sample)))
    target.move(samples)
  }

  function up(event: PointerEvent): void {
    if (!contact || !isContact(event)) return
    if (event.target === canvas) {
      const sample = target.read(event).pop()!
      // A flick can end past its last move. A lifted pen has no pressure, so the last one stands.
      if (distance(sample, contact.last)) target.move([{ ...sample, pressure: contact.last.pressure }])
    }
    finish(true)
  }

  function interrupt(event: PointerEvent): void {
    if (contact && isContact(event)) finish(contact.type !== 'touch' || contact.reach > SMUDGE_PX)
  }

  // Scribble swallows quick Apple Pencil strokes, and iOS shows its magnifier, unless touches are cancelled.
  function claim(event: Event): void {
    if (event.cancelable && target.accepts()) event.preventDefault()
  }

  const unlisten = listen(canvas, {
    pointerdown: down,
    pointermove: move,
    pointerup: up,
    pointercancel: interrupt,
    lostpointercapture: interrupt,
    touchstart: claim,
    touchmove: claim,
    selectstart: claim,
    contextmenu: (event) => contact && event.preventDefault(),
  })

  return {
    release,
    stop() {
      release()
      unlisten()
    },
  }
}
