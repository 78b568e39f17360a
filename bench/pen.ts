import { createSignature, encodeBytes, type Capture, type CaptureOptions } from 'paraph/core'
import { errorOf } from '../test/support/deviation.js'
import { withSlowMouse } from '../test/support/slow-mouse.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { traces } from './traces.js'

function summarise(captures: Capture[], options: CaptureOptions): { bytes: number; worst: number } {
  const signatures = captures.map((capture) => createSignature(capture, options))
  return {
    bytes: median(signatures.map((signature) => encodeBytes(signature).length)),
    worst: Math.max(...signatures.map((signature, index) => errorOf(captures[index].strokes, signature))),
  }
}

/** What `taper` and `smoothing` do to the size of a value. */
export function benchPen(): void {
  const inputs = {
    Tablet: traces,
    'Slow mouse, tremor as a wave': traces.map((capture, seed) => withSlowMouse(capture, seed, 'wave')),
    'Slow mouse, tremor as noise': traces.map((capture, seed) => withSlowMouse(capture, seed, 'noise')),
  }
  const rows = Object.entries(inputs).map(([name, captures]) => {
    const [blunt, usual, smooth] = [{ taper: false }, {}, { smoothing: 2 }].map((pen) => summarise(captures, pen))
    return {
      Input: name,
      'taper: false, B': blunt.bytes,
      'Default, B': usual.bytes,
      'smoothing: 2, B': smooth.bytes,
      'Share of the default': smooth.bytes / usual.bytes,
      'Its worst error, px': smooth.worst,
    }
  })
  printTable('The pen', rows)
}
