import { resolve } from '../codec/decode.js'
import { segmentsOf } from '../geometry/curve.js'
import { traceOutline } from '../geometry/outline.js'
import { fail } from '../model/errors.js'
import { hundredths, type SignatureInput } from '../model/signature.js'
import { frameOf, type RenderOptions } from './frame.js'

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
    let d = ''
    const command =
      (name: string) =>
      (...coordinates: number[]): void => {
        d += name + coordinates.map((value, index) => hundredths(value * scale + (index % 2 ? y : x))).join(' ')
      }
    const sink = { moveTo: command('M'), lineTo: command('L'), bezierCurveTo: command('C'), closePath: command('Z') }
    traceOutline(sink, segmentsOf(stroke, options), options.lineCap)
    return { d, color: options.strokeColor ?? stroke.color ?? '#000000' }
  })
  if (options.backgroundColor)
    paths.unshift({ d: `M0 0L${width} 0L${width} ${height}L0 ${height}Z`, color: options.backgroundColor })
  return { width, height, paths }
}
