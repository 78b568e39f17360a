import type { DrawnSignature } from 'paraph/core'
import { checkPoints } from 'paraph/core/internal'
import { toDrawing } from './drawing.js'
import { trace, type PenStroke, type Vertex } from './tracing.js'

// jSignature and jQuery UI Signature write SVG that holds nothing but their strokes. Only those exact shapes are read
// here: one more element or attribute could change the picture, so such a file stays an image.

/** An element's attributes, with those in `style` among them. */
type Attributes = Record<string, string | undefined>

interface Tag {
  name: string
  attributes: Attributes
}

const JSIGNATURE_PATH = ['d', 'fill', 'stroke', 'stroke-width', 'stroke-linecap', 'stroke-linejoin']
const MAX_TAG_ATTRIBUTES = 12
const NUMBER = /^-?\d+(\.\d+)?(e-\d+)?$/

function attributesOf(text: string): Attributes {
  const attributes = new Map<string, string>()
  const parts = text
    .replaceAll("'", '"')
    .replace(/\s/g, ' ')
    .split('"', 2 * MAX_TAG_ATTRIBUTES)
  for (let at = 1; at < parts.length; at += 2) {
    const name = parts[at - 1].replace('=', '').trim()
    const declarations = name === 'style' ? parts[at].split(';', MAX_TAG_ATTRIBUTES) : [`${name}:${parts[at]}`]
    for (const declaration of declarations) {
      const colon = declaration.indexOf(':')
      if (colon > 0) attributes.set(declaration.slice(0, colon).trim(), declaration.slice(colon + 1).trim())
    }
  }
  return Object.fromEntries(attributes)
}

/** The opening tags in order, as long as they are all of the kinds that the two libraries write. */
function tagsOf(svg: string): Tag[] | undefined {
  const tags: Tag[] = []
  for (const [, name, rest] of svg.matchAll(/<([^\s<>/]+)(\s[^<>]*)?/g)) {
    if (name === '?xml' || name === '!DOCTYPE') continue
    if (!['svg', 'g', 'rect', 'path', 'polyline'].includes(name)) return undefined
    tags.push({ name, attributes: attributesOf(rest ?? '') })
    checkPoints(tags.length)
  }
  return tags
}

function isTag(tag: Tag | undefined, name: string, attributeNames: readonly string[]): boolean {
  return tag?.name === name && Object.keys(tag.attributes).sort().join() === [...attributeNames].sort().join()
}

/** The numbers in a list, two to a point. */
function pointsIn(list: string): Vertex[] | undefined {
  const numbers = list.split(/[\s,]+/).filter(Boolean)
  if (numbers.length % 2 || !numbers.every((number) => NUMBER.test(number))) return undefined
  return Array.from({ length: numbers.length / 2 }, (_, at) => ({
    x: Number(numbers[2 * at]),
    y: Number(numbers[2 * at + 1]),
  }))
}

/** Reads a path of one move and then relative lines and curves. */
function verticesOf(path: string): Vertex[] | undefined {
  const [move, ...commands] = path.split(/(?=[lc])/)
  const vertices = move.startsWith('M') ? pointsIn(move.slice(1)) : undefined
  if (vertices?.length !== 1 || !commands.length) return undefined
  for (const command of commands) {
    const offsets = pointsIn(command.slice(1))
    const size = command.startsWith('c') ? 3 : 1
    if (!offsets?.length || offsets.length % size) return undefined
    for (let at = 0; at < offsets.length; at += size) {
      const pen = vertices[vertices.length - 1]
      const [first, second, third] = offsets.slice(at, at + size).map(({ x, y }) => ({ x: pen.x + x, y: pen.y + y }))
      vertices.push(third ? { ...third, controls: [first, second] } : first)
    }
  }
  return vertices
}

function strokeOf(vertices: Vertex[] | undefined, style: Attributes): PenStroke | undefined {
  const width = Number(style['stroke-width'])
  const isPlainLine = style.fill === 'none' && width > 0 && /^(#\w+|[a-z]+|(rgb|hsl)a?\([^()]+\))$/i.test(style.stroke!)
  return vertices && isPlainLine ? { vertices, width, color: style.stroke } : undefined
}

function drawingOf(
  strokes: (PenStroke | undefined)[],
  box: Attributes,
  isCropped: boolean,
): DrawnSignature | undefined {
  const size = { width: Number(box.width), height: Number(box.height) }
  if (Number.isNaN(size.width + size.height) || !strokes.every((stroke) => !!stroke)) return undefined
  return toDrawing(trace(strokes), size, { isCropped })
}

function readJSignatureSvg([root, ...paths]: Tag[]): DrawnSignature | undefined {
  const isRoundPath = (tag: Tag): boolean =>
    isTag(tag, 'path', JSIGNATURE_PATH) &&
    tag.attributes['stroke-linecap'] === 'round' &&
    tag.attributes['stroke-linejoin'] === 'round'
  if (!isTag(root, 'svg', ['xmlns', 'version', 'width', 'height']) || !paths.every(isRoundPath)) return undefined
  const strokes = paths.map(({ attributes }) => strokeOf(verticesOf(attributes.d!), attributes))
  return drawingOf(strokes, root.attributes, true)
}

/** Its root is 15 cm square whatever the canvas was, so as an image it would be cut off. The `rect` has the true size. */
function readJQueryUiSvg([root, paper, rect, pen, ...lines]: Tag[]): DrawnSignature | undefined {
  const isItsShape =
    isTag(root, 'svg', ['xmlns', 'width', 'height']) &&
    root.attributes.width === '15cm' &&
    isTag(paper, 'g', ['fill']) &&
    isTag(rect, 'rect', ['x', 'y', 'width', 'height']) &&
    isTag(pen, 'g', ['fill', 'stroke', 'stroke-width']) &&
    lines.every((line) => isTag(line, 'polyline', ['points']))
  if (!isItsShape) return undefined
  const strokes = lines.map(({ attributes }) => strokeOf(pointsIn(attributes.points!), pen.attributes))
  return drawingOf(strokes, rect.attributes, false)
}

/** Undoes wrapping at a column, which cuts through names and numbers. The lines that it cut are the longest. */
function joinWrappedLines(text: string): string {
  const lines = text.split(/\r\n?|\n/)
  const column = lines.reduce((longest, line) => Math.max(longest, line.length), 0)
  // The first line may have lost a header, so the second speaks for it.
  const isCut = (index: number): boolean => lines[index].length === column || (!index && lines[1]?.length === column)
  return lines.map((line, index) => (isCut(index) ? line : `${line}\n`)).join('')
}

/** The strokes in an SVG that jSignature or jQuery UI Signature wrote. */
export function readSvgStrokes(svg: string): DrawnSignature | undefined {
  for (const spelling of new Set([joinWrappedLines(svg).trimEnd(), svg.trimEnd()])) {
    const tags = spelling.endsWith('</svg>') ? tagsOf(spelling) : undefined
    const drawing = tags && (readJSignatureSvg(tags) ?? readJQueryUiSvg(tags))
    if (drawing) return drawing
  }
  return undefined
}
