import type { Sample } from 'paraph/core'
import type { InternalPad } from 'paraph/core/internal'
import type { SignaturePadHandle } from 'paraph/parts/internal'

/** What a field knows before its engine has come. */
export interface EarlyPad {
  /** Raw samples, in px from the corner of an area of `size`. */
  strokes: Sample[][]
  size: [width: number, height: number]
  /** The pointer that is drawing. */
  pointerId?: number | undefined
  /** What an uncontrolled field has been given in place of its default. */
  value?: string | undefined
  customError?: string
  wasValidated?: boolean
  hadFocus?: boolean
  /** A submit that waits for the engine. */
  submit?: (() => void) | undefined
  /** Calls that only the engine can carry out. */
  calls: ((handle: SignaturePadHandle) => void)[]
}

/** Drops all that belongs to the signer. */
export function endSigning(early: EarlyPad, value?: string): void {
  Object.assign(early, { strokes: [], pointerId: undefined, value, wasValidated: false, submit: undefined })
}

/** Gives the real field all that the signer and the app have done so far. */
export function handOver(early: EarlyPad, handle: SignaturePadHandle, isControlled: boolean): void {
  const pad = handle.pad as InternalPad
  const canvas = pad.canvas()
  if (early.value !== undefined && !isControlled) pad.setValue(early.value)
  if (early.customError) handle.setCustomValidity(early.customError)
  for (const call of early.calls.splice(0)) call(handle)

  // A look of the app's own may be smaller, and would cut the ink off. A pad with no canvas is 500 by 200 px.
  const [width, height] = early.size
  const scale = Math.min(1, (canvas?.clientWidth || 500) / width, (canvas?.clientHeight || 200) / height)
  for (const stroke of early.strokes) {
    const [first, ...rest] = stroke.map((sample) => ({ ...sample, x: sample.x * scale, y: sample.y * scale }))
    pad.beginStroke(first)
    pad.updateStroke(rest)
    pad.endStroke()
  }
  // So that an error that is shown stays.
  if (early.wasValidated) canvas?.closest('.paraph,[role=group]')?.querySelector('input')?.checkValidity()
  if (early.hadFocus) handle.focus()
  // A task later, when the app has rendered its new value. It may have moved on to another signer by then.
  setTimeout(() => early.submit?.())
  early.strokes = []
}
