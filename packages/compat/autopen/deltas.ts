import { clamp } from 'paraph/core/ink/internal'
import { MAX_X, MAX_Y, type Point, type Stroke } from './constants.js'
import { unreadable } from './errors.js'

/** How many commands of each kind a signature takes. */
export interface EncodeStats {
  deltas: number
  absolutes: number
  strokeMarkers: number
  overflowDxOnly: number
  overflowDyOnly: number
  overflowBoth: number
}

/** Control bytes. The low bit of each is the ninth bit of x. */
export const STROKE = 0xfc
const JUMP = 0xfe
/** The bytes that stand for no movement. */
export const X_BIAS = 125
export const Y_BIAS = 127

const stored = ({ x, y }: Point): Point => ({ x: clamp(Math.round(x), 0, MAX_X), y: clamp(Math.round(y), 0, MAX_Y) })

/** Each point as its command: two bytes for a step, three for a new stroke or a jump. */
export function toCommands(strokes: readonly Stroke[]): { commands: number[][]; stats: EncodeStats } {
  const stats = { deltas: 0, absolutes: 0, strokeMarkers: 0, overflowDxOnly: 0, overflowDyOnly: 0, overflowBoth: 0 }
  const commands = strokes.flatMap((stroke) =>
    stroke.map(stored).map(({ x, y }, index, points) => {
      const place = (control: number): number[] => [control + (x >> 8), x % 256, y]
      if (!index) {
        stats.strokeMarkers++
        return place(STROKE)
      }
      const step = [x - points[index - 1].x + X_BIAS, y - points[index - 1].y + Y_BIAS]
      const overflowsX = step[0] < 0 || step[0] >= STROKE
      const overflowsY = step[1] < 0 || step[1] > 0xff
      if (!overflowsX && !overflowsY) {
        stats.deltas++
        return step
      }
      stats.absolutes++
      if (overflowsX && overflowsY) stats.overflowBoth++
      else if (overflowsX) stats.overflowDxOnly++
      else stats.overflowDyOnly++
      return place(JUMP)
    }),
  )
  return { commands, stats }
}

/** The strokes that a run of commands draws. */
export function fromDeltas(bytes: Uint8Array): Stroke[] {
  const strokes: Stroke[] = []
  let point = { x: 0, y: 0 }
  let at = 0
  while (at < bytes.length) {
    const isStep = bytes[at] < STROKE
    const size = isStep ? 2 : 3
    const [first, second, third] = bytes.subarray(at, at + size)
    if (!isStep && first < JUMP) strokes.push([])
    if (!strokes.length) unreadable('CORRUPTED_PAYLOAD', 'Corrupt data: a point comes before any stroke', at)
    if (at + size > bytes.length) unreadable('TRUNCATED_DATA', `Truncated command at position ${at}`, at)
    point = isStep
      ? stored({ x: point.x + first - X_BIAS, y: point.y + second - Y_BIAS })
      : { x: (first % 2) * 256 + second, y: third }
    strokes[strokes.length - 1].push(point)
    at += size
  }
  return strokes
}
