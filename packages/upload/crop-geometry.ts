import { clamp } from 'paraph/core/ink/internal'
import type { Mark, Region } from 'paraph/trace/photo/internal'
import type { CSSProperties } from 'react'
import type { Settings } from './trace-bitmap.js'

/** A point of the photo, in its px. */
export interface Place {
  x: number
  y: number
}

/** A crop's sides are at least this share of the photo's. */
const LEAST_SHARE = 0.03
/** A photo opens close enough for its frame to take this share of the view, but at most so many times as large. */
const OPENING_SHARE = 0.55
const MOST_OPENING_ZOOM = 4

export const distance = (one: Place, other: Place): number => Math.hypot(one.x - other.x, one.y - other.y)

/** Clockwise from the top left, so that each is two away from the one across from it. */
export const cornersOf = ({ left, top, right, bottom }: Region): Place[] => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
]

/** The crop between two places, kept within the photo. There is none when it would be too small to hold anything. */
export function cropBetween(one: Place, other: Place, whole: Region): Region | undefined {
  const [left, right] = [one.x, other.x].map((x) => Math.round(clamp(x, 0, whole.right))).sort((a, b) => a - b)
  const [top, bottom] = [one.y, other.y].map((y) => Math.round(clamp(y, 0, whole.bottom))).sort((a, b) => a - b)
  const isLargeEnough = right - left >= LEAST_SHARE * whole.right && bottom - top >= LEAST_SHARE * whole.bottom
  return isLargeEnough ? { left, top, right, bottom } : undefined
}

/** A crop moved as far as the photo lets it. */
export function moved({ left, top, right, bottom }: Region, by: Place, whole: Region): Region {
  const x = Math.round(clamp(by.x, -left, whole.right - right))
  const y = Math.round(clamp(by.y, -top, whole.bottom - bottom))
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y }
}

/** The zoom at which a small signature can be checked and tapped, with the paper round it still in view. */
export function openingZoom({ left, top, right, bottom }: Region, whole: Region): number {
  const share = Math.max((right - left) / whole.right, (bottom - top) / whole.bottom)
  return clamp(OPENING_SHARE / share, 1, MOST_OPENING_ZOOM)
}

/** The same settings for the photo after one more quarter turn. */
export function turned({ turns, crop, verdicts }: Settings, whole: Region): Partial<Settings> {
  const height = whole.bottom
  return {
    turns: (turns + 1) % 4,
    crop: crop && { left: height - crop.bottom, top: crop.left, right: height - crop.top, bottom: crop.right },
    verdicts: verdicts.map(({ x, y, isKept }) => ({ x: height - y, y: x, isKept })),
  }
}

/** The mark that is nearest to a tap, if any is within reach. */
export function markAt(tap: Place, marks: readonly Mark[], reach: number): Mark | undefined {
  const gaps = marks.map(({ places }) => Math.min(...places.map((place) => distance(place, tap))))
  const least = Math.min(...gaps)
  return least <= reach ? marks[gaps.indexOf(least)] : undefined
}

/** Lays an element over a region of the photo. */
export function over({ left, top, right, bottom }: Region, whole: Region): CSSProperties {
  const across = (px: number): string => `${(100 * px) / whole.right}%`
  const down = (px: number): string => `${(100 * px) / whole.bottom}%`
  return {
    position: 'absolute',
    left: across(left),
    top: down(top),
    width: across(right - left),
    height: down(bottom - top),
  }
}
