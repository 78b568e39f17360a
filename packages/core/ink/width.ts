import { clamp, distance, hypot, mix } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'
import type { Pen } from './pen.js'

/** A sample with the width of the ink at it. */
export interface InkSample extends Sample {
  width: number
  /** Set where the ink stops at the pad's edge while the pen goes on. */
  isCut?: true
}

/** The speed, in px/ms, at which ink is halfway between its widths. */
const MIDDLE_SPEED = 0.55
/** Assumed between samples that have no time. */
const DEFAULT_INTERVAL_MS = 10
/** Until the pen has gone this far, its speed is unknown and the mark is a dot. */
export const DOT_TRAVEL_PX = 1.5

/** How long speed is remembered: the least, and how much more at a `velocityFilterWeight` of a half. */
const MIN_MEMORY_MS = 6
const MEMORY_MS = 32
/** Ink takes at least this far to go from one of its widths to the other. */
const WIDTH_RAMP_PX = 16

/** A light touch gains width a little faster than a heavy one, as with a real nib. */
const weightOfPressure = (pressure: number): number => pressure * (1.4 - 0.4 * pressure)
const weightOfSpeed = (speed: number): number => MIDDLE_SPEED / (MIDDLE_SPEED + speed)

/** Returns a function that appends samples to `run`, each with its width. Speed is the hand's, at `scale`. */
export function createInker(run: InkSample[], pen: Pen, scale: number): (sample: Sample) => void {
  // A time constant, not a weight per sample, so that width does not depend on the device's rate.
  // The 0.01 keeps it finite at a weight of 0.
  const memoryMs = MIN_MEMORY_MS + (MEMORY_MS * (1 - pen.velocityFilterWeight)) / (pen.velocityFilterWeight + 0.01)
  const maxSlope = (pen.maxWidth - pen.minWidth) / (WIDTH_RAMP_PX * pen.scale)
  let recentPx = 0
  let recentMs = 0
  let hasPressure = false
  let moving = false

  return (sample) => {
    const { x, y, t, pressure = 0 } = sample
    const last: InkSample | undefined = run[run.length - 1]
    // Devices with no sensor report 0, 0.5 or 1 throughout.
    hasPressure ||= !Number.isInteger(pressure * 2)
    let width = pen.dotSize
    if (last) {
      const step = hypot(x - last.x, y - last.y)
      const elapsed = t === undefined || last.t === undefined ? DEFAULT_INTERVAL_MS : Math.max(0, t - last.t)
      // Distance and time fade apart, so a repeated or backward timestamp divides nothing by zero.
      const fade = memoryMs / (memoryMs + elapsed * (1 + elapsed / (2 * memoryMs)))
      recentPx = recentPx * fade + step
      recentMs = recentMs * fade + elapsed
      // A larger signature takes about as long to write, so its speeds are higher.
      const speed = (scale * recentPx) / pen.scale / (recentMs || DEFAULT_INTERVAL_MS)
      const weight = hasPressure ? weightOfPressure(pressure) : weightOfSpeed(speed)
      const target = mix(pen.minWidth, pen.maxWidth, weight)
      if (moving) width = clamp(target, last.width - step * maxSlope, last.width + step * maxSlope)
      else if (distance(run[0], sample) >= DOT_TRAVEL_PX) {
        moving = true
        width = target
        for (const earlier of run) earlier.width = target
      }
    }
    run.push({ x, y, t, pressure: sample.pressure, width })
  }
}
