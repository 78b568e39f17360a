import type { DrawnSignature, Point, Stroke, TypedSignature } from '../model/signature.js'
import type { Packed, PackedStroke } from './body.js'
import { CHANNELS, UNITS_IN_PX, X } from './channels.js'

function unpackStroke({ color, sampled, width, steps, columns }: PackedStroke): Stroke {
  const points = columns[X].map((_, index) => {
    const point: { -readonly [Channel in keyof Point]: number } = { x: 0, y: 0 }
    CHANNELS.forEach(({ field, units }, channel) => {
      if (steps[channel]) point[field] = (columns[channel][index] * steps[channel]) / units
    })
    return point
  })
  return { points, ...(color && { color }), ...(width && { width: width / UNITS_IN_PX }), ...(sampled && { sampled }) }
}

/** Turns the integers that a body stores back into a signature. */
export function unpack({
  text,
  font,
  color,
  width = 0,
  height = 0,
  strokes = [],
}: Partial<Packed>): DrawnSignature | TypedSignature {
  return text
    ? { kind: 'typed', text, ...(font && { font }), ...(color && { color }) }
    : { kind: 'drawn', width: width / UNITS_IN_PX, height: height / UNITS_IN_PX, strokes: strokes.map(unpackStroke) }
}
