import { traceContours } from '../geometry/contours.js'
import { compactPath } from '../geometry/path-data.js'
import { freeze, type ImageSignature, type Outlines } from '../model/signature.js'
import { checkColor, checkOutlines } from '../model/validate.js'

/** Makes the `'image'` that outlines stand for. Its data URL is an SVG of them. */
export function createTracedSignature(outlines: Outlines, color?: string): ImageSignature {
  checkOutlines(outlines)
  // A literal colour has no character that would need escaping.
  checkColor(color, 'color')
  const { width, height } = outlines
  const path = compactPath((sink) => traceContours(sink, outlines))
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">` +
    `<path d="${path}" fill="${color ?? '#000000'}"/></svg>`
  const dataUrl = `data:image/svg+xml;base64,${btoa(svg)}`
  return freeze({ kind: 'image', dataUrl, type: 'image/svg+xml', width, height, outlines, ...(color && { color }) })
}
