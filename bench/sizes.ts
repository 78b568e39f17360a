import { writeFileSync } from 'node:fs'
import { Signature } from 'paraph/compat/autopen'
import { createSignature, encodeBytes, type Capture, type CaptureOptions, type Sample } from 'paraph/core'
import { errorOf, farthest } from '../test/support/deviation.js'
import { drawChart } from './chart.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { heldOut, traces } from './traces.js'

type Codec = (capture: Capture) => { bytes: number; error: number }

const paraph =
  (options: CaptureOptions): Codec =>
  (capture) => {
    const signature = createSignature(capture, options)
    return { bytes: encodeBytes(signature).length, error: errorOf(capture.strokes, signature) }
  }

/** Points along autopen's uniform Catmull-Rom spline. */
function spline(points: Sample[]): Sample[] {
  const at = (index: number): Sample => points[Math.max(0, Math.min(points.length - 1, index))]
  return Array.from({ length: (points.length - 1) * 16 + 1 }, (_, step) => {
    const t = (step % 16) / 16
    const [x, y] = (['x', 'y'] as const).map((axis) => {
      const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => at((step >> 4) + offset)[axis])
      return b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 2
    })
    return { x, y }
  })
}

const autopen =
  (simplifyEpsilon: number): Codec =>
  ({ width, height, strokes }) => {
    const signature = new Signature({ canvasWidth: width, canvasHeight: height, simplifyEpsilon })
    for (const samples of strokes) signature.pushStroke(samples)
    const lines = signature.getStrokes().map(spline)
    return {
      bytes: signature.serialize().length,
      error: Math.max(...strokes.map((samples, index) => farthest(samples, lines[index]))),
    }
  }

function summarise(codec: Codec): { bytes: number; heldOutBytes: number; error: number; worst: number } {
  const results = new Map(traces.map((capture) => [capture, codec(capture)]))
  const errors = [...results.values()].map(({ error }) => error)
  const bytesOf = (captures: Capture[]): number => median(captures.map((capture) => results.get(capture)!.bytes))
  return { bytes: bytesOf(traces), heldOutBytes: bytesOf(heldOut), error: median(errors), worst: Math.max(...errors) }
}

export function benchSizes(): void {
  const codecs = {
    "Paraph 'shape'": paraph({ detail: 'shape' }),
    "Paraph 'ink'": paraph({}),
    "Paraph 'full'": paraph({ detail: 'full' }),
    'autopen, epsilon 2': autopen(2),
    'autopen, epsilon 0.5': autopen(0.5),
  }
  const results = Object.values(codecs).map(summarise)
  printTable(
    'Size of a value',
    results.map(({ bytes, heldOutBytes, error, worst }, index) => ({
      Format: Object.keys(codecs)[index],
      'Median, B': bytes,
      'Writers not fitted on, B': heldOutBytes,
      "Against autopen's default": bytes / results[3].bytes,
      'Median error, px': error,
      'Worst error, px': worst,
    })),
  )
}

/** Redraws the chart in the docs. */
export function chartSizes(): void {
  const steps = [0.25, 0.5, 1, 2, 4]
  const series = (codecOf: (step: number) => Codec): [number, number][] =>
    steps.map((step) => summarise(codecOf(step))).map(({ error, bytes }) => [error, bytes])
  const lines = {
    autopen: series(autopen),
    "Paraph 'ink', with widths": series((tolerance) => paraph({ tolerance })),
    "Paraph 'shape'": series((tolerance) => paraph({ detail: 'shape', tolerance })),
  }
  writeFileSync('docs/internals/size-against-error.svg', drawChart(lines))
}
