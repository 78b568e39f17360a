import { fail } from '../model/errors.js'
import type { DrawnSignature, Point, Signature } from '../model/signature.js'
import type { Packed, PackedStroke } from './body.js'
import { CHANNELS, PRESSURE, TIME, UNITS_IN_PX, WIDTH, X, Y } from './channels.js'

/** A stroke with fewer points keeps to the last one's grid, as announcing a new one would cost more than it saves. */
const SHORT_STROKE = 5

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
    if (value !== undefined) columns[channel].push(exactly(value, CHANNELS[channel].units))
  }
  // Spelled out, as reading fields by a name that varies is several times slower.
  for (const { x, y, width, t, pressure } of points) {
    add(X, x)
    add(Y, y)
    add(WIDTH, width)
    add(TIME, t)
    add(PRESSURE, pressure)
  }
  const isRagged = columns.some(({ length }) => length && length !== points.length)
  return isRagged ? inexact() : columns
}

/** For each channel, the coarsest step that holds every value. A level's also divides the last stroke's, to keep it. */
function stepsFor(units: number[][], last: number[]): number[] {
  const firstGuess = units[X].length < SHORT_STROKE ? (last[X] ?? 0) : 0
  const grid = units[Y].reduce(gcd, units[X].reduce(gcd, firstGuess))
  return units.map((column, channel) => {
    if (!column.length) return 0
    const step = channel <= Y ? grid : column.reduce(gcd, last[channel] ?? 0)
    return step || 1
  })
}

/** Packs strokes that follow one with `lastSteps`. */
export function packSheet(
  { width, height, strokes }: Omit<DrawnSignature, 'kind'>,
  lastSteps: number[] = [],
): Pick<Packed, 'width' | 'height' | 'strokes'> {
  const packed = strokes.map(({ points, color = '', sampled = false, width = 0 }): PackedStroke => {
    const units = unitsOf(points)
    const steps = stepsFor(units, lastSteps)
    lastSteps = steps
    const columns = units.map((column, channel) => column.map((value) => value / steps[channel]))
    return { color, sampled, width: steps[WIDTH] ? 0 : exactly(width, UNITS_IN_PX), steps, columns }
  })
  return { width: exactly(width, UNITS_IN_PX), height: exactly(height, UNITS_IN_PX), strokes: packed }
}

/** Turns a signature into the integers that the body stores. An image must have outlines. */
export function pack(signature: Signature): Partial<Packed> {
  if (signature.kind === 'drawn') return packSheet(signature)
  const { color, outlines } = signature
  const name = signature.kind === 'typed' ? { text: signature.text, font: signature.font } : {}
  const strokes = outlines?.contours.map((contour) => ({ points: contour.map(({ x, y }) => ({ x, y })) }))
  return { ...name, color, ...(strokes && packSheet({ ...outlines!, strokes })) }
}
