// Finds the long, straight lines of a picture, at any angle.
import { clamp } from 'paraph/core/ink/internal'
import { axisOf, type Axis } from './axis.js'
import { followLine } from './follow-line.js'
import type { Plane } from './pixels.js'

/** A line that is straight, but for the slight bow of a sheet that does not lie flat. */
export interface Line {
  axis: Axis
  slope: number
  acrossAt(along: number): number
  /** Its longest stretch, along the axis. */
  from: number
  to: number
  /** How much of the way across the picture that is, from 0 to 1. */
  coverage: number
}

interface Point {
  along: number
  across: number
}

/** The picture is cut across at every so many px, and the peaks of each cut are the points that lines pass through. */
const STRIDE = 8
/** Half the width of the broadest line, in px. */
export const HALF_WIDTH = 6
/** How wide a band votes for a line, in px. */
const BAND = 4
/** A line needs this many points, and this share of the cuts that it crosses. */
const LEAST_POINTS = 8
const LEAST_SHARE = 0.35
/** This share of them must be on no other line. */
const UNTAKEN_SHARE = 0.7
/** Two lines that meet are one if their slopes differ by less than this. */
const SHALLOW = 0.06
/** A line goes on across a gap of this many px. */
const LONGEST_GAP = 16
/** Bounds the work on a picture that is all lines. */
const MAX_BANDS = 400
const MAX_LINES = 60

function peaksOf({ length, breadth, levelAt }: Axis, least: number): Point[] {
  const peaks: Point[] = []
  for (let along = 0; along < length; along += STRIDE) {
    for (let across = 0; across < breadth; across++) {
      const level = levelAt(along, across)
      if (level < least || level < levelAt(along, across - 1) || level <= levelAt(along, across + 1)) continue
      if (Math.max(levelAt(along, across - HALF_WIDTH), levelAt(along, across + HALF_WIDTH)) <= level / 2)
        peaks.push({ along, across })
    }
  }
  return peaks
}

/** How far along the axis a line is inside the picture. */
function chordOf({ length, breadth }: Axis, start: number, slope: number): number {
  const [one, other] = [-start / slope, (breadth - start) / slope]
  return slope ? Math.min(length, Math.max(one, other)) - Math.max(0, Math.min(one, other)) : length
}

/** The bands that hold many points, the fullest first: a Hough transform. */
function bandsOf(axis: Axis, points: Point[]): { start: number; slope: number; votes: number }[] {
  const { length, breadth } = axis
  const found = []
  const counts = new Uint16Array(Math.ceil((breadth + 2 * length) / BAND) + 2)
  const alongs = Float32Array.from(points, ({ along }) => along / BAND)
  const acrosses = Float32Array.from(points, ({ across }) => (across + length) / BAND)
  for (let slope = -1; slope <= 1; slope += (3 * BAND) / length) {
    counts.fill(0)
    for (let at = 0; at < alongs.length; at++) counts[(acrosses[at] - slope * alongs[at]) | 0]++
    for (let band = 0; band < counts.length - 1; band++) {
      const votes = counts[band] + counts[band + 1]
      if (votes < LEAST_POINTS || counts[band] < counts[band + 2] || counts[band + 1] < counts[band - 1]) continue
      const start = (band + 1) * BAND - length
      if (votes * STRIDE >= LEAST_SHARE * chordOf(axis, start, slope)) found.push({ start, slope, votes })
    }
  }
  return found.sort((one, other) => other.votes - one.votes)
}

function longestStretch(axis: Axis, acrossAt: Line['acrossAt'], least: number): Pick<Line, 'from' | 'to' | 'coverage'> {
  let [from, to, start, last, inside] = [0, 0, 0, -Infinity, 0]
  for (let along = 0; along < axis.length; along++) {
    const across = acrossAt(along)
    if (axis.indexOf(along, across) >= 0) inside++
    if (Math.max(axis.levelAt(along, across - 1), axis.levelAt(along, across), axis.levelAt(along, across + 1)) < least)
      continue
    if (along - last > LONGEST_GAP) start = along
    last = along
    if (along - start > to - from) [from, to] = [start, along]
  }
  return { from, to, coverage: (to - from) / inside }
}

function pointsNear(points: Point[], start: number, slope: number): Point[] {
  const near: Point[] = []
  for (const point of points) if (Math.abs(point.across - start - slope * point.along) <= BAND) near.push(point)
  return near
}

function crossesShallowly({ axis, slope: own, acrossAt }: Line, start: number, slope: number): boolean {
  if (Math.abs(own - slope) >= SHALLOW) return false
  const first = acrossAt(0) - start
  const last = acrossAt(axis.length) - start - slope * axis.length
  return first * last < 0 || Math.min(Math.abs(first), Math.abs(last)) < BAND
}

/** The lines along which the level is at least `least`, and that are nearer to upright than to level, or the others. */
export function findLines(levels: Plane, least: number, isUpright: boolean): Line[] {
  const axis = axisOf(levels, isUpright)
  let free = peaksOf(axis, least)
  const lines: Line[] = []
  for (const { start, slope, votes } of bandsOf(axis, free).slice(0, MAX_BANDS)) {
    if (lines.length === MAX_LINES) break
    // Most bands hold the points of a line that has been found already.
    if (lines.some((line) => crossesShallowly(line, start, slope))) continue
    const straightAt = (along: number): number => start + slope * along
    const own = pointsNear(free, start, slope)
    if (own.length < Math.max(LEAST_POINTS, UNTAKEN_SHARE * votes)) continue
    const level = Uint8Array.from(own, ({ along, across }) => axis.levelAt(along, across)).sort()[own.length >> 1]
    const path = followLine(axis, straightAt, level)
    const acrossAt = (along: number): number => path[clamp(along | 0, 0, path.length - 1)]
    free = free.filter(({ along, across }) => Math.abs(across - path[along]) > BAND / 2)
    lines.push({ axis, slope, acrossAt, ...longestStretch(axis, acrossAt, least) })
  }
  return lines
}
