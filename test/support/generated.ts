import type { Capture, Sample } from 'paraph/core'

/** Numbers from 0 up to 1 that depend only on the seed. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32
  }
}

/** A made-up signature on a 512 x 256 pad at 100 Hz: two oscillators that drift rightward, as a hand does. */
export function generateCapture(seed: number): Capture {
  const random = seeded(seed)
  const count = 3 + Math.floor(random() * 4)
  let t = 0
  const strokes = Array.from({ length: count }, (_, stroke) => {
    const length = 25 + Math.floor(random() * 50)
    const [pace, lag, swell, tall] = [0.2 + random() * 0.15, random() * 2, random() * 6, 25 + random() * 45]
    t += 150
    return Array.from({ length }, (_, index): Sample => {
      const rise = Math.sin(index * pace) * tall * (0.7 + 0.3 * Math.sin(index * 0.09 + swell))
      const x = 50 + (400 * (stroke + index / length)) / count + 16 * Math.sin(index * pace + lag) + rise * 0.25
      return { x: Math.round(x * 10) / 10, y: Math.round((128 - rise) * 10) / 10, t: (t += 10) }
    })
  })
  return { width: 512, height: 256, strokes }
}

/** Samples along a curve, which is given for shares from 0 to 1. */
export function along(count: number, at: (share: number) => [number, number], ms = count * 10): Sample[] {
  return Array.from({ length: count }, (_, index) => {
    const share = index / (count - 1 || 1)
    const [x, y] = at(share)
    return { x, y, t: share * ms }
  })
}

/** Samples along a straight line. */
export function line(x1: number, y1: number, x2: number, y2: number, count = 12): Sample[] {
  return along(count, (share) => [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share])
}
