import { clamp, distance, mix, type Rectangle } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'
import type { Pen } from './pen.js'
import { hasRested } from './taper.js'
import { createInker, type InkSample } from './width.js'

/** One press of the pen. It becomes a run of samples for each time it is inside the pad. */
export interface Press {
  readonly runs: InkSample[][]
  /** How many samples the runs hold. */
  count(): number
  add(sample: Sample): void
  /** Ends the current run, so that the next sample starts another. */
  lift(): void
}

/** The shares of the way from `a` to `b` at which the line enters and leaves the pad. If it misses, it leaves first. */
export function crossing(a: Sample, b: Sample, width: number, height: number): [number, number] {
  let enter = 0
  let leave = 1
  for (const [from, to, side] of [
    [a.x, b.x, width],
    [a.y, b.y, height],
  ]) {
    if (from !== to) {
      const [low, high] = [from / (from - to), (from - side) / (from - to)]
      enter = Math.max(enter, Math.min(low, high))
      leave = Math.min(leave, Math.max(low, high))
    } else if (from < 0 || from > side) leave = -1
  }
  return [enter, leave]
}

/** Ink is clipped to the rectangle. `scale` is how much that is enlarged under the signer's hand. */
export function createPress({ left, top, right, bottom }: Rectangle, pen: Pen, scale = 1): Press {
  const runs: InkSample[][] = []
  let addToRun: ((sample: Sample) => void) | undefined
  let last: Sample | undefined
  let count = 0
  // The newest sample that minDistance held back: a stroke still ends where the pen did.
  let held: Sample | undefined

  const inside = ({ x, y }: Sample): boolean => x >= left && x <= right && y >= top && y <= bottom
  const fromCorner = ({ x, y }: Sample): Sample => ({ x: x - left, y: y - top })

  function write(sample: Sample): void {
    if (!addToRun) {
      const run: InkSample[] = []
      runs.push(run)
      addToRun = createInker(run, pen, scale)
    }
    addToRun(sample)
    count++
  }

  function follow(to: Sample): void {
    const from = last ?? to
    const atEdge = (share: number): Sample => ({
      x: clamp(mix(from.x, to.x, share), left, right),
      y: clamp(mix(from.y, to.y, share), top, bottom),
      t: to.t && mix(from.t ?? to.t, to.t, share),
      pressure: to.pressure,
    })
    if (inside(from) && inside(to)) write(to)
    else {
      const [enter, leave] = crossing(fromCorner(from), fromCorner(to), right - left, bottom - top)
      if (enter < leave && !inside(from)) write(atEdge(enter))
      if (inside(to)) write(to)
      else {
        if (enter < leave) write(atEdge(leave))
        if (addToRun) runs.at(-1)!.at(-1)!.isCut = true
        addToRun = undefined
      }
    }
    last = to
    held = undefined
  }

  return {
    runs,
    count: () => count,
    add(sample) {
      if (!last || !pen.minDistance || distance(last, sample) >= pen.minDistance) follow(sample)
      else {
        // A rest shapes the stroke's end, so the pen's arrival is kept beside it.
        if (held && pen.taper && hasRested(held, sample)) follow(held)
        held = sample
      }
    },
    lift() {
      if (held) follow(held)
      addToRun = undefined
      last = undefined
    },
  }
}
