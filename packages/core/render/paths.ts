import { resolve } from '../codec/decode.js'
import { traceContours } from '../geometry/contours.js'
import { segmentsOf } from '../geometry/curve.js'
import { traceOutline, type PathSink } from '../geometry/outline.js'
import { fail } from '../model/errors.js'
import { hundredths, type SignatureInput } from '../model/signature.js'
import { frameOf, type RenderOptions } from './frame.js'
import { createTextBuilder, sinkFor } from '../geometry/path-data.js'

/** Ink as outlines to fill by the non-zero rule, in an area of `width` by `height` whose y axis points down. */
export interface SignaturePaths {
  width: number
  height: number
  /** One for each stroke, or one for all of a name or a traced picture, after one for `backgroundColor` if that is set. */
  paths: { d: string; color: string }[]
}

/** Gives drawn ink or outlines as path data for a PDF or any other vector output. It uses only absolute M, L, C and Z. */
export function toPaths(input: SignatureInput, options: RenderOptions = {}): SignaturePaths {
  const signature = resolve(input)
  if (signature.kind !== 'drawn' && !signature.outlines)
    fail(
      'unsupported',
      `A signature of kind '${signature.kind}' with no outlines has no paths. Use toSVG, toBlob or toImage.`,
    )
  const { width, height, scale, x, y } = frameOf(signature, options)
  const place = (value: number, index: number): number => hundredths(value * scale + (index % 2 ? y : x))

  function pathOf(color: string | undefined, trace: (sink: PathSink) => void): SignaturePaths['paths'][number] {
    const data = createTextBuilder()
    trace(sinkFor((command, coordinates) => data.add(command + coordinates.map(place).join(' ')), 'MLCZ'))
    return { d: data.text(), color: options.strokeColor ?? color ?? '#000000' }
  }

  const paths =
    signature.kind === 'drawn'
      ? signature.strokes.map((stroke) =>
          pathOf(stroke.color, (sink) => traceOutline(sink, segmentsOf(stroke, options), options.lineCap)),
        )
      : [pathOf(signature.color, (sink) => traceContours(sink, signature.outlines!))]
  if (options.backgroundColor)
    paths.unshift({ d: `M0 0L${width} 0L${width} ${height}L0 ${height}Z`, color: options.backgroundColor })
  return { width, height, paths }
}
