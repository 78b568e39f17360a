import { damaged } from '../model/errors.js'
import type { Point, Signature, Stroke } from '../model/signature.js'
import { validate } from '../model/validate.js'
import type { Packed, PackedStroke } from './body.js'
import { CHANNELS, UNITS_IN_PX, WIDTH, X } from './channels.js'
import { createTracedSignature } from './traced.js'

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

/** A contour is stored as a stroke with nothing but positions. */
function unpackContour(stroke: PackedStroke): Stroke['points'] {
  const { color, sampled, width, steps } = stroke
  if (color || sampled || width || steps.slice(WIDTH).some(Boolean)) damaged()
  return unpackStroke(stroke).points
}

/** Turns the integers that a body stores back into a signature, and checks it. */
export function unpack(
  { text, font, color, width = 0, height = 0, strokes }: Partial<Packed>,
  isOutlined: boolean,
): Signature {
  const size = { width: width / UNITS_IN_PX, height: height / UNITS_IN_PX }
  const outlines = isOutlined ? { ...size, contours: strokes!.map(unpackContour) } : undefined
  if (text) {
    const style = { ...(font && { font }), ...(color && { color }) }
    return validate({ kind: 'typed', text, ...style, ...(outlines && { outlines }) })
  }
  if (!outlines) return validate({ kind: 'drawn', ...size, strokes: strokes!.map(unpackStroke) })
  return font ? damaged() : createTracedSignature(outlines, color || undefined)
}
