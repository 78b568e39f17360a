import { fail } from '../model/errors.js'
import type { DrawnSignature, Point, TypedSignature } from '../model/signature.js'
import { CHANNELS, type Packed, type PackedStroke } from './body.js'

function gcd(a: number, b: number): number {
  return a ? gcd(b % a, a) : Math.abs(b)
}

function inexact(): never {
  return fail('invalid', 'These points cannot be stored exactly. Make the signature with createSignature.')
}

/** Encoding must never round, or saving a value could alter it. */
function exactly(value: number | undefined, units: number): number {
  const whole = Math.round(value! * units)
  return whole / units === value ? whole : inexact()
}

/** A column of units for each channel, which is empty where the stroke lacks it. */
function unitsOf(points: readonly Point[]): number[][] {
  const columns = CHANNELS.map((): number[] => [])
  function add(channel: number, value: number | undefined): void {
    if (value !== undefined) columns[channel].push(exactly(value, CHANNELS[channel][1]))
  }
  // Spelled out, as reading fields by a name that varies is several times slower.
  for (const { x, y, width, t, pressure } of points) {
    add(0, x)
    add(1, y)
    add(2, width)
    add(3, t)
    add(4, pressure)
  }
  return columns.some(({ length }) => length % points.length) ? inexact() : columns
}

/** Turns a signature into the integers that the body stores. */
export function pack(signature: DrawnSignature | TypedSignature): Partial<Packed> {
  if (signature.kind === 'typed') return { text: signature.text, font: signature.font, color: signature.color }
  let last: number[] = []
  const strokes = signature.strokes.map(({ points, color = '', sampled = false, width }): PackedStroke => {
    const units = unitsOf(points)
    // The coarsest step that holds every value. A short stroke is not worth a new one, nor is time or pressure.
    const grid = units[1].reduce(gcd, units[0].reduce(gcd, (points.length < 5 && last[0]) || 0))
    const steps = units.map(
      (column, channel) => column.length && ((channel < 2 ? grid : column.reduce(gcd, last[channel] ?? 0)) || 1),
    )
    last = steps
    const columns = units.map((column, channel) => column.map((value) => value / steps[channel]))
    return { color, sampled, width: steps[2] ? 0 : exactly(width, 100), steps, columns }
  })
  return { width: exactly(signature.width, 100), height: exactly(signature.height, 100), strokes }
}
