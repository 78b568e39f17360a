import { MAX_TIME } from '../model/limits.js'

// The table of channels in docs/internals/format.md.

export const X = 0
export const Y = 1
export const WIDTH = 2
export const TIME = 3
export const PRESSURE = 4

/** Lengths are stored in hundredths of a px. */
export const UNITS_IN_PX = 100
/** The most steps in a coordinate. It keeps the predictor's products exact. */
export const MAX_STEPS = 2e6

/** One of the numbers that a point has. All but `field` and `maxSteps` are in its stored units. */
export interface Channel {
  field: 'x' | 'y' | 'width' | 't' | 'pressure'
  /** How many units make one px, ms or full pressure. */
  units: number
  /** Where the stroke before the first is taken to have ended. */
  start: number
  /** The scale of the jump from one stroke's end to the next one's start. */
  jumpScale: number
  /** The scale of the units in a step. */
  stepScale: number
  maxSteps: number
}

/** Expected between strokes: a jump of 60 by 50 px, a width within 0.6 px, a pause of 200 ms, and any pressure. */
export const CHANNELS: readonly Channel[] = [
  { field: 'x', units: UNITS_IN_PX, start: 0, jumpScale: 96_000, stepScale: 1600, maxSteps: MAX_STEPS },
  { field: 'y', units: UNITS_IN_PX, start: 10_000, jumpScale: 80_000, stepScale: 1600, maxSteps: MAX_STEPS },
  { field: 'width', units: UNITS_IN_PX, start: 250, jumpScale: 960, stepScale: 320, maxSteps: MAX_STEPS },
  { field: 't', units: 1, start: 0, jumpScale: 3200, stepScale: 8, maxSteps: MAX_TIME },
  { field: 'pressure', units: 1000, start: 0, jumpScale: 3200, stepScale: 16, maxSteps: MAX_STEPS },
]
