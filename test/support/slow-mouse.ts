import type { Capture, Sample } from 'paraph/core'
import { seeded } from './generated.js'

const SLOWDOWN = 4
const INTERVAL_MS = 8
const TREMOR_PX = 0.7
/** A hand trembles at 8 to 12 Hz. */
const TREMOR_HZ = { least: 8, range: 4 }

/** `'wave'` has an amplitude of 0.7 px on each axis. `'noise'` has that standard deviation, anew for each sample. */
export type Tremor = 'wave' | 'noise'

function createShake(tremor: Tremor, random: () => number): (ms: number) => number {
  if (tremor === 'noise')
    return () => TREMOR_PX * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())
  const hz = TREMOR_HZ.least + TREMOR_HZ.range * random()
  const phase = random()
  return (ms) => TREMOR_PX * Math.sin(2 * Math.PI * ((hz * ms) / 1000 + phase))
}

/** Retraces a capture with a mouse: at a quarter of the speed, at 125 Hz, on whole pixels, and with a tremor. */
export function withSlowMouse({ width, height, strokes }: Capture, seed: number, tremor: Tremor = 'wave'): Capture {
  const random = seeded(seed)
  const shakeX = createShake(tremor, random)
  const shakeY = createShake(tremor, random)
  const onPixel = (value: number, side: number): number => Math.max(0, Math.min(side, Math.round(value)))

  function retrace(samples: readonly Sample[]): Sample[] {
    const reported: Sample[] = []
    let t = samples[0].t! * SLOWDOWN
    samples.forEach((from, index) => {
      const to = samples[index + 1] ?? { ...from, t: from.t! + INTERVAL_MS / SLOWDOWN }
      for (; t < to.t! * SLOWDOWN; t += INTERVAL_MS) {
        const share = Math.max(0, (t / SLOWDOWN - from.t!) / (to.t! - from.t!))
        const x = onPixel(from.x + (to.x - from.x) * share + shakeX(t), width)
        const y = onPixel(from.y + (to.y - from.y) * share + shakeY(t), height)
        // A mouse reports only when it has moved.
        if (x !== reported.at(-1)?.x || y !== reported.at(-1)?.y) reported.push({ x, y, t })
      }
    })
    return reported
  }

  return { width, height, strokes: strokes.map(retrace) }
}
