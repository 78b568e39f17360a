import { resolve } from '../codec/decode.js'
import { segmentsOf } from '../geometry/curve.js'
import { traceOutline } from '../geometry/outline.js'
import { fail } from '../model/errors.js'
import { hundredths, type SignatureInput } from '../model/signature.js'
import { frameOf, type RenderOptions } from './frame.js'
import { createTextBuilder, sinkFor } from './path-data.js'

/** Ink as outlines to fill by the non-zero rule, in an area of `width` by `height` whose y axis points down. */
export interface SignaturePaths {
  width: number
  height: number
  /** One for each stroke, after one for `backgroundColor` if that is set. */
  paths: { d: string; color: string }[]
}

/** Gives drawn ink as path data for a PDF or any other vector output. It uses only absolute M, L, C and Z. */
export function toPaths(input: SignatureInput, options: RenderOptions = {}): SignaturePaths {
  const signature = resolve(input)
  if (signature.kind !== 'drawn')
    fail('unsupported', `A signature of kind '${signature.kind}' has no paths. Use toSVG, toBlob or toImage.`)
  const { width, height, scale, x, y } = frameOf(signature, options)
  const paths = signature.strokes.map((stroke) => {
    const data = createTextBuilder()
    const place = (value: number, index: number): number => hundredths(value * scale + (index % 2 ? y : x))
    const sink = sinkFor((command, coordinates) => data.add(command + coordinates.map(place).join(' ')), 'MLCZ')
    traceOutline(sink, segmentsOf(stroke, options), options.lineCap)
    return { d: data.text(), color: options.strokeColor ?? stroke.color ?? '#000000' }
  })
  if (options.backgroundColor)
    paths.unshift({ d: `M0 0L${width} 0L${width} ${height}L0 ${height}Z`, color: options.backgroundColor })
  return { width, height, paths }
}
