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

/** A point of signature_pad 2's `toData()`. */
export interface LegacyPoint {
  x: number
  y: number
  time: number
  color?: string
}

export function penOf(options: LegacyOptions): Required<PenOptions> {
  const [least, most] = [options.minWidth || 0.5, options.maxWidth || 2.5]
  const dot = typeof options.dotSize === 'function' ? options.dotSize() : options.dotSize
  return {
    penColor: options.penColor || 'black',
    minWidth: 2 * least,
    // There, minWidth wins when the two cross.
    maxWidth: 2 * Math.max(least, most),
    dotSize: dot ? 2 * dot : least + most,
    velocityFilterWeight: options.velocityFilterWeight || 0.7,
    minDistance: options.minDistance ?? 0,
  }
}
