import type { DrawnSignature, Point, Stroke, TypedSignature } from '../model/signature.js'
import { CHANNELS, type Packed, type PackedStroke } from './body.js'

function unpackStroke({ color, sampled, width, steps, columns }: PackedStroke): Stroke {
  const points = columns[0].map((_, index) => {
    const point: { -readonly [Channel in keyof Point]: number } = { x: 0, y: 0 }
    CHANNELS.forEach(([name, perUnit], channel) => {
      if (steps[channel]) point[name] = (columns[channel][index] * steps[channel]) / perUnit
    })
    return point
  })
  return { points, ...(color && { color }), ...(width && { width: width / 100 }), ...(sampled && { sampled }) }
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
    : { kind: 'drawn', width: width / 100, height: height / 100, strokes: strokes.map(unpackStroke) }
}
