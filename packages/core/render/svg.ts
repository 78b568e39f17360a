import { decode, resolve } from '../codec/decode.js'
import { embedSource } from '../codec/embed.js'
import { fromUtf8, toUtf8 } from '../codec/utf8.js'
import { traceContours } from '../geometry/contours.js'
import { segmentsOf } from '../geometry/curve.js'
import { sizeOf, TEXT_BASELINE, TEXT_SIZE } from '../geometry/extent.js'
import { traceOutline } from '../geometry/outline.js'
import { distance } from '../geometry/vector.js'
import { fail } from '../model/errors.js'
import type { ImageSignature, Signature, SignatureInput, Stroke } from '../model/signature.js'
import { DEFAULT_FONT, frameOf, type RenderOptions } from './frame.js'
import { compactPath } from '../geometry/path-data.js'

type Attributes = Record<string, string | number>

/** One element of an SVG, as data, so that React can render it with no raw markup. */
export interface SvgShape {
  name: 'path' | 'text' | 'image' | 'rect'
  attributes: Attributes
  text?: string
}

const round = (value: number): number => Math.round(value * 1000) / 1000
const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

/** All markup is made here, so every attribute is escaped. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  )
  return `<${name}${list.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`
}

function shape(name: SvgShape['name'], attributes: Attributes, text?: string): SvgShape {
  const rounded = Object.entries(attributes).map(([key, value]) => [
    key,
    typeof value === 'number' ? round(value) : value,
  ])
  return { name, attributes: Object.fromEntries(rounded), text }
}

function strokeShape(stroke: Stroke, options: RenderOptions, inkColor: string): SvgShape {
  const { strokeWidth, lineCap = 'round' } = options
  const color = options.strokeColor ?? stroke.color ?? inkColor
  const segments = segmentsOf(stroke, options)
  if (!strokeWidth)
    return shape('path', { d: compactPath((sink) => traceOutline(sink, segments, lineCap)), fill: color })

  const isDot = segments.every(({ a, d }) => !distance(a, d))
  const d = compactPath((sink) => {
    const { x, y } = stroke.points[0]
    sink.moveTo(x, y)
    // Some renderers drop a path with no length.
    if (isDot) return sink.lineTo(x + 0.01, y)
    for (const { b, c, d } of segments) {
      if (options.spline === false) sink.lineTo(d.x, d.y)
      else sink.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y)
    }
  })
  const cap = isDot && lineCap === 'butt' ? 'round' : lineCap
  return shape('path', {
    d,
    fill: 'none',
    stroke: color,
    'stroke-width': strokeWidth,
    'stroke-linecap': cap,
    'stroke-linejoin': 'round',
  })
}

function inkShapes(signature: Signature, options: RenderOptions, inkColor: string): SvgShape[] {
  const { width, height } = sizeOf(signature)
  if (signature.kind === 'drawn') return signature.strokes.map((stroke) => strokeShape(stroke, options, inkColor))
  const fill = options.strokeColor ?? signature.color ?? inkColor
  const { outlines } = signature
  if (outlines) return [shape('path', { d: compactPath((sink) => traceContours(sink, outlines)), fill })]
  if (signature.kind === 'image') return [shape('image', { width, height, href: signature.dataUrl })]
  const style = {
    'font-family': options.font ?? signature.font ?? DEFAULT_FONT,
    'font-size': TEXT_SIZE,
    fill,
    // A page's translator must leave a name alone. Some go by the attribute, and some by the class.
    translate: 'no',
    class: 'notranslate',
  }
  return [shape('text', { x: width / 2, y: TEXT_BASELINE, 'text-anchor': 'middle', ...style }, signature.text)]
}

/** Opens the `backgroundImage` option. Only a data URL is taken, so that an export never fetches. */
export function openBackground(dataUrl: string): ImageSignature {
  return /^data:/i.test(dataUrl)
    ? (decode(dataUrl) as ImageSignature)
    : fail('invalid', 'backgroundImage must be a data URL.')
}

/** The attributes and the shapes of an SVG that is laid out for `signature`. A replay shows only a part of it. */
export function svgParts(
  signature: Signature,
  options: RenderOptions,
  inkColor: string,
  shown: Signature = signature,
  maxScale?: number,
): { attributes: Attributes; behind: SvgShape[]; ink: SvgShape[] } {
  const { backgroundColor, backgroundImage } = options
  const { width, height, scale, x, y } = frameOf(signature, options, maxScale)
  // Paths stay in the signature's own px, and the view box does the fitting.
  const view = { x: -x / scale, y: -y / scale, width: width / scale, height: height / scale }
  const sheet = sizeOf(signature)
  // A word that is no colour fills black, but would stroke nothing unless there is a stroke to inherit.
  const isStroked = signature.kind === 'drawn' && !!options.strokeWidth && signature.strokes.some(({ color }) => color)
  const behind: SvgShape[] = []
  if (backgroundColor)
    behind.push(shape('rect', { ...view, fill: backgroundColor, ...(isStroked && { stroke: 'none' }) }))
  if (backgroundImage)
    behind.push(
      shape('image', { width: sheet.width, height: sheet.height, href: openBackground(backgroundImage).dataUrl }),
    )
  return {
    attributes: {
      width,
      height,
      viewBox: Object.values(view).map(round).join(' '),
      ...(isStroked && { stroke: inkColor }),
    },
    behind,
    ink: inkShapes(shown, options, inkColor),
  }
}

/** Draws a signature or its value as an SVG document. */
export function toSVG(input: SignatureInput, options: RenderOptions = {}): string {
  const signature = resolve(input)
  const { attributes, behind, ink } = svgParts(signature, options, '#000000')
  const markup = [...behind, ...ink].map(({ name, attributes, text }) =>
    element(name, attributes, text && escape(text)),
  )
  const svg = element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...attributes }, markup.join(''))
  return options.embed ? fromUtf8(embedSource(toUtf8(svg), 'image/svg+xml', signature)) : svg
}
