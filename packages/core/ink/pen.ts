import { fail } from '../model/errors.js'
import { checkRange, MAX_PEN_WIDTH } from '../model/limits.js'
import type { Detail } from '../model/signature.js'
import { checkColor } from '../model/validate.js'

/** How the pen writes. Widths are full widths in CSS px. Unless one is set, they follow a very large or small pad. */
export interface PenOptions {
  /** A literal CSS colour. Without one, ink follows `currentColor` on screen and exports black. */
  penColor?: string | undefined
  /** The width of fast or light ink. Default 1. */
  minWidth?: number | undefined
  /** The width of slow or heavy ink. Default 4. */
  maxWidth?: number | undefined
  /** The width of a tap. Default `maxWidth`. */
  dotSize?: number | undefined
  /** From 0 to 1: how quickly width follows speed. Default 0.7. */
  velocityFilterWeight?: number | undefined
  /** Samples nearer than this to the one before are not captured. Default 0. */
  minDistance?: number | undefined
  /** Thins the end of a stroke. `false` gives a plain pen, with blunt ends and one size on every pad. Default true. */
  taper?: boolean | undefined
  /** How many px farther than `tolerance` the line may lie from a sample, to take out tremor and pixel steps. Default 0. */
  smoothing?: number | undefined
}

/** How samples become a signature. */
export interface CaptureOptions extends PenOptions {
  /** What is stored. Default `'ink'`. */
  detail?: Detail | undefined
  /** No sample lies farther than this plus `smoothing`, in px, from the drawn centre line. The default depends on `detail`. */
  tolerance?: number | undefined
}

/** Capture options, checked and with their defaults. */
export interface Pen extends Required<Omit<CaptureOptions, 'penColor'>>, Pick<PenOptions, 'penColor'> {
  /** Whether its widths may be scaled to suit the sheet, and by how much they have been. */
  followsSheet: boolean
  scale: number
}

/** Two of the model's units of length. */
export const MIN_TOLERANCE_PX = 0.02

const TOLERANCE: Record<Detail, number> = { shape: 2, ink: 0.5, full: 0.25 }

export function resolvePen(options: CaptureOptions): Pen {
  const {
    detail = 'ink',
    tolerance = TOLERANCE[detail] ?? fail('invalid', "detail must be 'shape', 'ink' or 'full'."),
    minWidth = Math.min(1, options.maxWidth ?? 1),
    maxWidth = Math.max(4, minWidth),
    dotSize,
    velocityFilterWeight = 0.7,
    minDistance = 0,
    taper = true,
    smoothing = 0,
  } = options
  const penColor = /^(currentcolor)?$/i.test(options.penColor ?? '') ? undefined : options.penColor
  const pen = {
    detail,
    tolerance,
    penColor,
    minWidth,
    maxWidth,
    dotSize: dotSize || maxWidth,
    velocityFilterWeight,
    minDistance,
    taper,
    smoothing,
    followsSheet: taper && (options.minWidth ?? options.maxWidth) === undefined && !dotSize,
    scale: 1,
  }
  checkColor(penColor, 'penColor')
  checkRange(tolerance, 'tolerance', MIN_TOLERANCE_PX, 100)
  checkRange(options.maxWidth ?? 1, 'maxWidth', 0.1, MAX_PEN_WIDTH)
  checkRange(minWidth, 'minWidth', 0, MAX_PEN_WIDTH)
  checkRange(maxWidth, 'maxWidth', minWidth, MAX_PEN_WIDTH)
  checkRange(pen.dotSize, 'dotSize', 0.1, MAX_PEN_WIDTH)
  checkRange(velocityFilterWeight, 'velocityFilterWeight', 0, 1)
  checkRange(minDistance, 'minDistance', 0, 1000)
  checkRange(smoothing, 'smoothing', 0, 100)
  if (typeof taper !== 'boolean') fail('invalid', 'taper must be true or false.')
  return pen
}
