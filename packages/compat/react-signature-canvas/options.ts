import type { PenOptions } from 'paraph/core'

/** signature_pad 2's options. Widths are radii. */
export interface LegacyOptions {
  penColor?: string | undefined
  backgroundColor?: string | undefined
  minWidth?: number | undefined
  maxWidth?: number | undefined
  dotSize?: number | (() => number) | undefined
  velocityFilterWeight?: number | undefined
  minDistance?: number | undefined
  /** Accepted and not used: every sample is drawn. */
  throttle?: number | undefined
  onBegin?: ((event: MouseEvent) => void) | undefined
  onEnd?: ((event: MouseEvent) => void) | undefined
}

/** The options as a pad holds them, with their defaults. */
export interface LegacySettings extends Pick<LegacyOptions, 'onBegin' | 'onEnd'> {
  penColor: string
  backgroundColor: string
  minWidth: number
  maxWidth: number
  dotSize: number | (() => number)
  velocityFilterWeight: number
  minDistance: number
  throttle: number
}

/** signature_pad 2's defaults. */
export const DEFAULTS: LegacySettings = {
  penColor: 'black',
  backgroundColor: 'rgba(0,0,0,0)',
  minWidth: 0.5,
  maxWidth: 2.5,
  dotSize(this: LegacySettings) {
    return (this.minWidth + this.maxWidth) / 2
  },
  velocityFilterWeight: 0.7,
  minDistance: 5,
  throttle: 16,
  onBegin: undefined,
  onEnd: undefined,
}

/** The radius of a tap. */
export function dotRadiusOf(options: LegacyOptions): number {
  const chosen = typeof options.dotSize === 'function' ? options.dotSize() : options.dotSize
  const { minWidth, maxWidth } = radiiOf(options)
  return Number(chosen) || (minWidth + maxWidth) / 2
}

/** The pen's radii. Apps set them from sliders, whose values are text. */
export function radiiOf(options: LegacyOptions): { minWidth: number; maxWidth: number } {
  return {
    minWidth: Number(options.minWidth || DEFAULTS.minWidth),
    maxWidth: Number(options.maxWidth || DEFAULTS.maxWidth),
  }
}

/** Paraph's pen for these options. */
export function penOf(options: LegacyOptions): PenOptions {
  const { minWidth, maxWidth } = radiiOf(options)
  return {
    penColor: options.penColor || DEFAULTS.penColor,
    minWidth: 2 * minWidth,
    // There, minWidth wins when the two cross.
    maxWidth: 2 * Math.max(minWidth, maxWidth),
    dotSize: 2 * dotRadiusOf(options),
    velocityFilterWeight: options.velocityFilterWeight || DEFAULTS.velocityFilterWeight,
    // signature_pad leaves its ends blunt.
    taper: false,
  }
}
