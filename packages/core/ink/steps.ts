import { between, distance, hypot, nearestOnChord, type Vector } from '../geometry/vector.js'

/** A longer move hides its steps. */
const MAX_STEP_PX = 6
/** Overshooting settles long stretches in few passes. The last passes do not, so that the line comes to rest. */
const OVERSHOOT = 1.7
const OVERSHOOTING_PASSES = 32
const PASSES = 40

/** Whether the pointer moved on a lattice for over a third of its samples, as a slow mouse does on whole pixels. */
export function isStepped(samples: readonly Vector[]): boolean {
  const steps = samples.filter(({ x, y }, index) => {
    const before = samples[index - 1] ?? samples[index]
    const dx = x - before.x
    const dy = y - before.y
    const isWholePx = Number.isInteger(dx) && Number.isInteger(dy)
    // Under a CSS scale the lattice is not whole px, but it still shows as moves along one axis.
    return hypot(dx, dy) < MAX_STEP_PX && (dx || dy) && (!dx || !dy || isWholePx)
  })
  return steps.length > samples.length / 3
}

/**
 * Pulls a line taut while each point stays within `limit` px of its sample. Pixel steps are as large as the tolerance,
 * so where one holds the line back, its neighbours must lean with it or it shows as a kink.
 */
export function pullTaut(samples: readonly Vector[], limit: number): Vector[] {
  const line = [...samples]
  for (let pass = 0; pass < PASSES; pass++) {
    for (let index = 1; index < line.length - 1; index++) {
      const sample = samples[index]
      const straight = between(
        line[index],
        nearestOnChord(sample, line[index - 1], line[index + 1]),
        pass < OVERSHOOTING_PASSES ? OVERSHOOT : 1,
      )
      line[index] = between(sample, straight, Math.min(1, limit / distance(sample, straight)))
    }
  }
  return line
}
