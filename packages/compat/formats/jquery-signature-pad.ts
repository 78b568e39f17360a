import type { DrawnSignature } from 'paraph/core'
import { distance } from 'paraph/core/ink/internal'
import { checkPoints } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { toDrawing } from './drawing.js'
import { fieldsOf, numberIn } from './fields.js'
import { trace, type Vector } from './tracing.js'

const PEN_COLOR = '#145394'
const PEN_WIDTH = 2

/** Reads jQuery Signature Pad's segments, each a straight line from `m` to `l`. */
export function readJQuerySignaturePad(segments: readonly unknown[], options: ImportOptions): DrawnSignature {
  checkPoints(segments.length)
  const lines: Vector[][] = []
  let pen: Vector | undefined
  for (const [index, segment] of segments.entries()) {
    const fields = fieldsOf(segment)
    const where = `segment ${index + 1} of jQuery Signature Pad's data`
    const from = { x: numberIn(fields, 'mx', where), y: numberIn(fields, 'my', where) }
    const to = { x: numberIn(fields, 'lx', where), y: numberIn(fields, 'ly', where) }
    if (!pen || distance(pen, from) > 0) lines.push([from])
    lines[lines.length - 1].push(to)
    pen = to
  }
  const { penWidth: width = PEN_WIDTH, penColor: color = PEN_COLOR } = options
  return toDrawing(trace(lines.map((vertices) => ({ vertices, width, color }))), options)
}
