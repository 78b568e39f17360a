import { between, distance, hypot, nearestOnChord, type Vector } from '../geometry/vector.js'

/** Whether the pointer moved on a lattice, as a slow mouse does on whole pixels. */
export function isStepped(samples: readonly Vector[]): boolean {
  const steps = samples.filter(({ x, y }, index) => {
    const before = samples[index - 1] ?? samples[index]
    const dx = x - before.x
    const dy = y - before.y
    // Under a CSS scale the lattice is not whole px, but it still shows as moves along one axis.
    return hypot(dx, dy) < 6 && (dx || dy) && (!dx || !dy || !(dx % 1 || dy % 1))
  })
  return steps.length > samples.length / 3
}

/**
 * Pulls a line taut while each point stays within `limit` px of its sample. Pixel steps are as large as the tolerance,
 * so where one holds the line back, its neighbours must lean with it or it shows as a kink.
 */
export function pullTaut(samples: readonly Vector[], limit: number): Vector[] {
  const line = [...samples]
  for (let pass = 0; pass < 40; pass++) {
    for (let index = 1; index < line.length - 1; index++) {
      const sample = samples[index]
      // Overshooting settles long stretches in few passes.
      const straight = between(
        line[index],
        nearestOnChord(sample, line[index - 1], line[index + 1]),
        pass < 32 ? 1.7 : 1,
      )
      line[index] = between(sample, straight, Math.min(1, limit / distance(sample, straight)))
    }
  }
  return line
}
