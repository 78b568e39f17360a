import { distance } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'

export type PointerType = 'mouse' | 'pen' | 'touch'

/** A pointer that is down on the pad. Times are those of its events, in ms. */
export interface Contact {
  readonly id: number
  readonly type: PointerType
  readonly first: Sample
  readonly landedAt: number
  last: Sample
  heardAt: number
  /** The farthest it has been from where it landed, in px. */
  reach: number
  /** The widest that it has been, in px. */
  width: number
}

/** A touch that stays within this distance is resting, or is a tap. */
const SMUDGE_PX = 10
/** A touch this wide may be a palm. So may a thumb on iOS, so width alone never refuses one. */
const PALM_PX = 40
/** A touch that has not moved for this long is not about to write. */
const RESTING_MS = 400
/** A wide touch this soon after the pen is the writing hand. */
const PEN_NEARBY_MS = 1500
/** A pointer that has been silent for this long gives way to one of another kind. */
const SILENT_MS = 1000

export const typeOf = (event: PointerEvent): PointerType => (event.pointerType || 'mouse') as PointerType

export function createContact(event: PointerEvent, first: Sample): Contact {
  const { pointerId: id, timeStamp, width = 1 } = event
  return { id, type: typeOf(event), first, last: first, landedAt: timeStamp, heardAt: timeStamp, reach: 0, width }
}

export function moveContact(contact: Contact, event: PointerEvent, samples: readonly Sample[]): void {
  contact.heardAt = event.timeStamp
  if (event.width > contact.width) contact.width = event.width
  for (const sample of samples) {
    contact.reach = Math.max(contact.reach, distance(contact.first, sample))
    contact.last = sample
  }
}

export const hasMoved = (contact: Contact): boolean => contact.reach > SMUDGE_PX

/** Whether a pointer event is the hand that holds a pen. */
export function isWritingHand(event: PointerEvent, penSeenAt: number): boolean {
  return typeOf(event) === 'touch' && event.width > PALM_PX && event.timeStamp - penSeenAt < PEN_NEARBY_MS
}

/** Whether a touch that lifts was only a palm that lay there. */
export function wasRestingPalm(contact: Contact, now: number): boolean {
  return (
    contact.type === 'touch' && contact.width > PALM_PX && !hasMoved(contact) && now - contact.landedAt > RESTING_MS
  )
}

const isPalmBeside = (contact: Contact, other: Contact): boolean =>
  contact.width > PALM_PX && contact.width > 1.5 * other.width

/** Whether `challenger` is the one that means to write, so that the mark of `drawing` was an accident. */
export function outranks(challenger: Contact, drawing: Contact): boolean {
  if (drawing.type !== 'touch') return false
  if (challenger.type === 'pen') return true
  // A palm slides a little as it settles.
  if (isPalmBeside(drawing, challenger)) return drawing.reach <= drawing.width
  if (hasMoved(drawing) || isPalmBeside(challenger, drawing)) return false
  return hasMoved(challenger) || challenger.landedAt - drawing.landedAt > RESTING_MS
}

/** Whether a new press shows that `drawing` was lifted, and its release was never reported. */
export function isGone(drawing: Contact, press: PointerEvent, canvas: Element): boolean {
  const type = typeOf(press)
  // There is one mouse and one pen, and a finger is primary only when no other is down.
  if (type === drawing.type && (type !== 'touch' || press.isPrimary || press.pointerId === drawing.id)) return true
  if (press.isTrusted && !canvas.hasPointerCapture(drawing.id)) return true
  const mayBePalm = type === 'touch' && press.width > PALM_PX
  return type !== drawing.type && !mayBePalm && press.timeStamp - drawing.heardAt > SILENT_MS
}
