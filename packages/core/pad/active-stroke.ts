import type { SignatureError } from '../model/errors.js'
import type { Sample, Signature } from '../model/signature.js'
import type { Viewport } from '../surface/viewport.js'
import { startGesture, type Clock, type Gesture, type GestureStart } from './gesture.js'

/** The stroke under way, if there is one, and the clock that runs from one stroke to the next. */
export interface ActiveStroke {
  gesture(): Gesture | undefined
  begin(start: Omit<GestureStart, 'clock'>): Gesture
  /** Says whether all the samples were taken. If not, the reason is reported and those before it stay. */
  add(samples: readonly Sample[], viewport: Viewport): boolean
  /** Ends the stroke, and hands it over. */
  take(): Gesture | undefined
  /** The pad has been given a value. A stroke that goes on is added to `base`, if that is another signature. */
  restart(base: Signature | undefined): void
}

export function createActiveStroke(report: (error: SignatureError) => void): ActiveStroke {
  let gesture: Gesture | undefined
  let clock: Clock = {}
  return {
    gesture: () => gesture,
    begin(start) {
      gesture = startGesture({ ...start, clock })
      return gesture
    },
    add(samples, viewport) {
      try {
        for (const sample of samples) gesture!.add(sample, viewport)
        return true
      } catch (error) {
        report(error as SignatureError)
        return false
      }
    },
    take() {
      const taken = gesture
      gesture = undefined
      return taken
    },
    restart(base) {
      clock = {}
      if (gesture && base) gesture.base = base
    },
  }
}
