import { clamp } from 'paraph/core/ink/internal'
import type { Region } from 'paraph/trace/photo/internal'

/** A point of the photo, in its px. */
export interface Place {
  x: number
  y: number
}

/** A crop's sides are at least this share of the photo's. */
const LEAST_SHARE = 0.03

/** The corners that have handles: the top left and the bottom right. */
export function handlesOf({ left, top, right, bottom }: Region): [Place, Place] {
  return [
    { x: left, y: top },
    { x: right, y: bottom },
  ]
}

/** The crop between two places, kept within the photo. There is none when it would be too small to hold anything. */
export function cropBetween(one: Place, other: Place, whole: Region): Region | undefined {
  const [left, right] = [one.x, other.x].map((x) => Math.round(clamp(x, 0, whole.right))).sort((a, b) => a - b)
  const [top, bottom] = [one.y, other.y].map((y) => Math.round(clamp(y, 0, whole.bottom))).sort((a, b) => a - b)
  const isLargeEnough = right - left >= LEAST_SHARE * whole.right && bottom - top >= LEAST_SHARE * whole.bottom
  return isLargeEnough ? { left, top, right, bottom } : undefined
}

/** Where a drag from `press` is anchored: across from a handle within `reach` of it, or else at the press itself. */
export function anchorFor(press: Place, crop: Region, reach: number): Place {
  const handles = handlesOf(crop)
  const [toFirst, toSecond] = handles.map(({ x, y }) => Math.hypot(x - press.x, y - press.y))
  if (Math.min(toFirst, toSecond) > reach) return press
  return handles[toFirst < toSecond ? 1 : 0]
}
