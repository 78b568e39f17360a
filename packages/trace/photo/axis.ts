import type { Plane } from './pixels.js'

/** A plane seen along its rows or along its columns. */
export interface Axis {
  isUpright: boolean
  length: number
  breadth: number
  /** Where a pixel is in `values`, or -1 when it is outside. */
  indexOf(along: number, across: number): number
  levelAt(along: number, across: number): number
}

export function axisOf({ values, width, height }: Plane, isUpright: boolean): Axis {
  const [length, breadth] = isUpright ? [height, width] : [width, height]
  const [alongStep, acrossStep] = isUpright ? [width, 1] : [1, width]
  function indexOf(along: number, across: number): number {
    const isInside = along >= 0 && along < length && across >= 0 && across < breadth
    return isInside ? along * alongStep + across * acrossStep : -1
  }
  function levelAt(along: number, across: number): number {
    const isInside = along >= 0 && along < length && across >= 0 && across < breadth
    return isInside ? values[along * alongStep + across * acrossStep] : 0
  }
  return { isUpright, length, breadth, indexOf, levelAt }
}
