import { fail } from '../model/errors.js'
import type { DrawnSignature, TypedSignature } from '../model/signature.js'
import { CHANNELS, type Packed, type PackedStroke } from './body.js'

function gcd(a: number, b: number): number {
  return b ? gcd(b, a % b) : Math.abs(a)
}

/** Encoding must never round, or saving a value could alter it. */
function exactly(value: number | undefined, units: number): number {
  const whole = Math.round(value! * units)
  return whole / units === value
    ? whole
    : fail('invalid', 'These points cannot be stored exactly. Make the signature with createSignature.')
}

/** Turns a signature into the integers that the body stores. */
export function pack(signature: DrawnSignature | TypedSignature): Partial<Packed> {
  if (signature.kind === 'typed') return { text: signature.text, font: signature.font, color: signature.color }
  let last: number[] = []
  const strokes = signature.strokes.map(({ points, color = '', sampled = false, width }): PackedStroke => {
    const units = CHANNELS.map(([name, perUnit]) =>
      points.some((point) => point[name] !== undefined) ? points.map((point) => exactly(point[name], perUnit)) : [],
    )
    // The coarsest step that holds every value. A short stroke is not worth a new one, nor is time or pressure.
    const steps = units.map((column, channel) => {
      const inherited = channel > 1 || points.length < 5 ? (last[channel] ?? 0) : 0
      return column.length && ((channel < 2 ? units[0].concat(units[1]) : column).reduce(gcd, inherited) || 1)
    })
    last = steps
    const columns = units.map((column, channel) => column.map((value) => value / steps[channel]))
    return { color, sampled, width: steps[2] ? 0 : exactly(width, 100), steps, columns }
  })
  return { width: exactly(signature.width, 100), height: exactly(signature.height, 100), strokes }
}
