import type { ImageSignature } from 'paraph/core'
import { openImage } from 'paraph/core/codec/internal'
import { bytesOf } from '../image-bytes.js'
import { createBudget, type Spend } from './budget.js'
import { chargeShape, chargeText } from './cost.js'
import { isVisible, lookOf, oneOf, referredTo } from './look.js'
import { parsePathData } from './path-data.js'
import { unsupported } from './refusals.js'
import type { Mark, Outline, Shape, Text } from './scene.js'
import { boxPath, pathDataOf, readBox, type ReadLength } from './shapes.js'
import { parseStyleSheet, type Rule } from './style-sheet.js'
import { computeStyle, INITIAL_STYLE, type Style } from './style.js'
import { readText } from './text.js'
import { around, fitBox, IDENTITY, multiply, parseTransform, stretchOf, translation } from './transform.js'
import type { Box, Matrix } from './transform.js'
import { lengthOf, listOf } from './values.js'
import { allElements, childElements, parseXml, type XmlElement } from './xml.js'

/** What holds for a whole document. `picture` is the outermost one, when this is embedded. */
interface Source {
  picture: ImageSignature
  spend: Spend
  rules: Rule[]
  ids: Map<string, XmlElement>
}

/** What an element takes from those around it. */
interface Place {
  source: Source
  style: Style
  matrix: Matrix
  viewport: { width: number; height: number }
}

const ANIMATIONS = new Set(['animate', 'animateMotion', 'animateTransform', 'set'])
const EFFECTS = ['mask', 'filter', 'marker', 'marker-start', 'marker-mid', 'marker-end'] as const
const FILL_RULES = ['nonzero', 'evenodd'] as const

const diagonalOf = ({ viewport }: Place): number => Math.hypot(viewport.width, viewport.height) / Math.SQRT2
const hrefOf = ({ attributes }: XmlElement): string =>
  (attributes.get('href') ?? attributes.get('xlink:href') ?? '').trim()

function lengthsOf({ attributes }: XmlElement, place: Place): ReadLength {
  const whole = { x: place.viewport.width, y: place.viewport.height, diagonal: diagonalOf(place) }
  return (name, axis) => lengthOf(attributes.get(name), whole[axis], Number(place.style['font-size']))
}

function transformOf(style: Style, { width, height }: Place['viewport']): Matrix {
  if (style.transform === 'none') return IDENTITY
  if (style['transform-box'] !== 'view-box') unsupported('transform-box')
  const [originX, originY = '50%'] = listOf(style['transform-origin'].replaceAll('center', '50%'))
  const [x, y] = [lengthOf(originX, width, NaN), lengthOf(originY, height, NaN)]
  if (x === undefined || y === undefined) return unsupported(`transform-origin: ${style['transform-origin']}`)
  return around(parseTransform(style.transform), x, y)
}

/** The place inside an element, with its style and its transform applied. */
function enter(element: XmlElement, outer: Place): Place {
  const style = computeStyle(element, outer.style, outer.source.rules, outer.source.spend)
  return { ...outer, style, matrix: multiply(outer.matrix, transformOf(style, outer.viewport)) }
}

function clip(marks: Mark[], data: string, { matrix, style, source }: Place): Mark[] {
  const segments = parsePathData(data, source.spend)
  const outline: Outline = { matrix, segments, rule: oneOf(style['clip-rule'], FILL_RULES) }
  source.spend('clipping paths')
  chargeShape(outline, source.picture, source.spend)
  return [{ kind: 'clipped', outline, marks }]
}

function applyClipPath(marks: Mark[], place: Place): Mark[] {
  const value = place.style['clip-path']
  if (!/^(none|url\()/.test(value)) unsupported(`clip-path: ${value}`)
  const clipPath = referredTo(value, place.source.ids)
  if (clipPath?.name !== 'clipPath' || !marks.length) return marks
  const [shape, ...others] = childElements(clipPath)
  if (!shape) return clip(marks, '', place)
  if (clipPath.attributes.get('clipPathUnits') === 'objectBoundingBox') unsupported('clipPathUnits')
  const inner = enter(shape, enter(clipPath, place))
  const data = others.length ? undefined : pathDataOf(shape, lengthsOf(shape, inner))
  return clip(marks, data ?? unsupported('a <clipPath> of anything but one shape'), inner)
}

function readShape(data: string, place: Place): Mark[] {
  const { source, style, matrix } = place
  const look = lookOf(style, diagonalOf(place), source.ids)
  if (!look.fill && !look.stroke) return []
  if (look.stroke && style['vector-effect'] === 'non-scaling-stroke') look.stroke.width /= stretchOf(matrix) || 1
  const segments = parsePathData(data, source.spend)
  const shape: Shape = { kind: 'shape', matrix, segments, rule: oneOf(style['fill-rule'], FILL_RULES), ...look }
  chargeShape(shape, source.picture, source.spend)
  return [shape]
}

function readTextElement(element: XmlElement, place: Place): Mark[] {
  const { picture, rules, spend, ids } = place.source
  const chunks = readText(element, place.style, {
    viewport: place.viewport,
    styleOf: (span, parent) => computeStyle(span, parent, rules, spend),
    lookOf: (style) => lookOf(style, diagonalOf(place), ids),
    spend,
  })
  const text: Text = { kind: 'text', matrix: place.matrix, chunks }
  chargeText(text, picture, spend)
  return [text]
}

function readImage(element: XmlElement, place: Place): Mark[] {
  const href = hrefOf(element)
  // A browser's <img> loads nothing from outside the picture either.
  if (!/^data:/i.test(href) || !isVisible(place.style)) return []
  const { picture, spend } = place.source
  spend('embedded pictures')
  const image = openImage(href)
  const port = readBox(lengthsOf(element, place), image)
  if (port.width <= 0 || port.height <= 0) return []
  const view = { x: 0, y: 0, width: image.width, height: image.height }
  const matrix = multiply(place.matrix, fitBox(view, port, element.attributes.get('preserveAspectRatio')))
  const { opacity } = place.style
  if (image.type === 'image/svg+xml')
    return clip(readDocument(image, { picture, spend, matrix, opacity }), boxPath(port), place)
  spend('embedded pixels', image.width * image.height)
  return clip([{ kind: 'bitmap', matrix, image, opacity: Number(opacity) }], boxPath(port), place)
}

/** The content of an `<svg>` element that is shown in `port`. */
function readViewport(element: XmlElement, port: Box, place: Place): Mark[] {
  const [x, y, width, height] = listOf(element.attributes.get('viewBox')).map(Number)
  if (port.width <= 0 || port.height <= 0 || width === 0 || height === 0) return []
  const hasViewBox = width > 0 && height > 0 && Number.isFinite(x + y + width + height)
  const fit = hasViewBox
    ? fitBox({ x, y, width, height }, port, element.attributes.get('preserveAspectRatio'))
    : translation(port.x, port.y)
  const inner = { ...place, matrix: multiply(place.matrix, fit), viewport: hasViewBox ? { width, height } : port }
  return childElements(element).flatMap((child) => readElement(child, inner))
}

function readContent(element: XmlElement, place: Place): Mark[] {
  switch (element.name) {
    case 'g':
    case 'a':
      return childElements(element).flatMap((child) => readElement(child, place))
    case 'switch': {
      // Illustrator puts its own data first, behind an extension that no browser has.
      const chosen = childElements(element).find(({ attributes }) => !attributes.has('requiredExtensions'))
      return chosen ? readElement(chosen, place) : []
    }
    case 'svg': {
      const port = readBox(lengthsOf(element, place), place.viewport)
      const marks = readViewport(element, port, place)
      return /visible|auto/.test(place.style.overflow) ? marks : clip(marks, boxPath(port), place)
    }
    case 'text':
      return readTextElement(element, place)
    case 'image':
      return readImage(element, place)
    case 'use':
      return hrefOf(element).startsWith('#') ? unsupported('<use>') : []
    case 'foreignObject':
      return unsupported('<foreignObject>')
  }
  // Any other element draws nothing where it stands: a script, metadata, a definition, or an editor's own.
  const data = pathDataOf(element, lengthsOf(element, place))
  return data ? readShape(data, place) : []
}

function refuseEffects({ style, source }: Place): void {
  for (const effect of EFFECTS) {
    const isFunction = !/^(none|url\()/.test(style[effect])
    if (isFunction || referredTo(style[effect], source.ids)) unsupported(`a ${effect}`)
  }
}

function readElement(element: XmlElement, outer: Place): Mark[] {
  const place = enter(element, outer)
  if (place.style.display === 'none') return []
  const marks = readContent(element, place)
  if (marks.length) refuseEffects(place)
  return applyClipPath(marks, place)
}

function readDocument(
  image: ImageSignature,
  { picture, spend, matrix, opacity }: { picture: ImageSignature; spend: Spend; matrix: Matrix; opacity: string },
): Mark[] {
  const root = parseXml(bytesOf(image).toString(), spend)
  const ids = new Map<string, XmlElement>()
  let css = ''
  for (const element of allElements(root)) {
    const id = element.attributes.get('id')
    if (id && !ids.has(id)) ids.set(id, element)
    if (ANIMATIONS.has(element.name)) unsupported(`<${element.name}>`)
    if (element.name === 'style') css += element.children.filter((child) => typeof child === 'string').join('')
  }

  const source = { picture, spend, ids, rules: parseStyleSheet(css, spend) }
  const port = { x: 0, y: 0, width: image.width, height: image.height }
  // The outermost element turns about its middle, as a box in a page does.
  const style = computeStyle(root, { ...INITIAL_STYLE, opacity }, source.rules, spend)
  const turn = around(parseTransform(style.transform), port.width / 2, port.height / 2)
  const place = { source, style, matrix: multiply(matrix, turn), viewport: port }
  if (style.display === 'none') return []
  refuseEffects(place)
  const ground = { ...INITIAL_STYLE, fill: style['background-color'], opacity: style.opacity }
  const marks = [...readShape(boxPath(port), { ...place, style: ground }), ...readViewport(root, port, place)]
  return applyClipPath(marks, place)
}

/** Reads an SVG into marks to paint. It refuses one that could not be drawn truly, or only at great cost. */
export function readSvg(image: ImageSignature): Mark[] {
  return readDocument(image, { picture: image, spend: createBudget(), matrix: IDENTITY, opacity: '1' })
}
