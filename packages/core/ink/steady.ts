import { hypot } from '../geometry/vector.js'
import type { InkSample } from './width.js'

/** How many samples on each side can move a sample. */
export const STEADY_REACH = 20
/** The window's radius: the least, and how much more for each px that a sample may move. */
const MIN_WINDOW_PX = 8
const WINDOW_PER_PX = 8
/** The window stops growing once its arms turn by more than this cosine, so that corners and small loops stay. */
const CORNER_COSINE = 0.3
/** Arms shorter than this many times the limit turn with the tremor, and say nothing of corners. */
const ARM_LIMITS = 2.5

/** Past an end, the line goes on as its own image through the end point. So the end stays put, and is still evened. */
function coordinateAt(samples: readonly InkSample[], index: number, axis: 'x' | 'y'): number {
  const last = samples.length - 1
  if (index < 0) return 2 * samples[0][axis] - samples[-index][axis]
  if (index > last) return 2 * samples[last][axis] - samples[2 * last - index][axis]
  return samples[index][axis]
}

/** How many samples on each side lie on one gentle curve with this one. */
function reachAt(samples: readonly InkSample[], index: number, limit: number): number {
  const { x, y } = samples[index]
  const windowPx = MIN_WINDOW_PX + WINDOW_PER_PX * limit
  const most = Math.min(STEADY_REACH, samples.length - 1)
  for (let reach = 1; reach <= most; reach++) {
    const inX = x - coordinateAt(samples, index - reach, 'x')
    const inY = y - coordinateAt(samples, index - reach, 'y')
    const outX = coordinateAt(samples, index + reach, 'x') - x
    const outY = coordinateAt(samples, index + reach, 'y') - y
    const behind = hypot(inX, inY)
    const ahead = hypot(outX, outY)
    const turns = inX * outX + inY * outY < CORNER_COSINE * behind * ahead
    if (Math.max(behind, ahead) > windowPx || (turns && Math.min(behind, ahead) > ARM_LIMITS * limit)) return reach - 1
  }
  return most
}

/**
 * A sample with tremor and pixel steps taken out, moved by at most `limit` px. It goes onto the parabola that best fits
 * a centred window, so the line neither lags nor shrinks its loops. Its width is the window's mean.
 */
export function steadyAt(samples: readonly InkSample[], index: number, limit: number): InkSample {
  const sample = samples[index]
  const reach = reachAt(samples, index, limit)
  if (reach < 2) return sample
  // Weights fade toward the window's edges, or a sample that enters it would show as a bump.
  const edge = (reach + 1) * (reach + 1)
  let total = 0
  let second = 0
  let fourth = 0
  for (let offset = -reach; offset <= reach; offset++) {
    const square = offset * offset
    total += edge - square
    second += (edge - square) * square
    fourth += (edge - square) * square * square
  }
  let dx = 0
  let dy = 0
  let width = 0
  for (let offset = -reach; offset <= reach; offset++) {
    const square = offset * offset
    const weight = ((edge - square) * (fourth - second * square)) / (total * fourth - second * second)
    dx += weight * (coordinateAt(samples, index + offset, 'x') - sample.x)
    dy += weight * (coordinateAt(samples, index + offset, 'y') - sample.y)
    width += ((edge - square) * (samples[index + offset] ?? sample).width) / total
  }
  const share = Math.min(1, limit / hypot(dx, dy))
  return { x: sample.x + dx * share, y: sample.y + dy * share, t: sample.t, pressure: sample.pressure, width }
}
