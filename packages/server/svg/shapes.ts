import type { Box } from './transform.js'
import type { XmlElement } from './xml.js'

/** Reads a length attribute in px. Percentages are of the viewport along `axis`. */
export type ReadLength = (name: string, axis: 'x' | 'y' | 'diagonal') => number | undefined

export function boxPath({ x, y, width, height }: Box): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`
}

/** An element's `x`, `y`, `width` and `height`. */
export function readBox(read: ReadLength, fallback: { width: number; height: number }): Box {
  return {
    x: read('x', 'x') ?? 0,
    y: read('y', 'y') ?? 0,
    width: read('width', 'x') ?? fallback.width,
    height: read('height', 'y') ?? fallback.height,
  }
}

/** Each radius defaults to the other. */
function readRadii(read: ReadLength): number[] {
  const [rx, ry] = [read('rx', 'x'), read('ry', 'y')]
  return [rx ?? ry ?? 0, ry ?? rx ?? 0]
}

function rectPath(read: ReadLength): string {
  const box = readBox(read, { width: 0, height: 0 })
  const { x, y, width, height } = box
  if (width <= 0 || height <= 0) return ''
  const radii = readRadii(read)
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)]
  if (rx <= 0 || ry <= 0) return boxPath(box)
  const corner = (dx: number, dy: number): string => `a${rx} ${ry} 0 0 1 ${dx} ${dy}`
  const upperHalf = `M${x + rx} ${y}H${x + width - rx}${corner(rx, ry)}V${y + height - ry}`
  return `${upperHalf}${corner(-rx, ry)}H${x + rx}${corner(-rx, -ry)}V${y + ry}${corner(rx, -ry)}z`
}

function ellipsePath(read: ReadLength, [rx, ry = rx]: number[]): string {
  if (rx <= 0 || ry <= 0) return ''
  const half = (dx: number): string => `a${rx} ${ry} 0 0 1 ${dx} 0`
  return `M${(read('cx', 'x') ?? 0) + rx} ${read('cy', 'y') ?? 0}${half(-2 * rx)}${half(2 * rx)}z`
}

/** A shape as path data, or nothing for an element that is not a shape. */
export function pathDataOf({ name, attributes }: XmlElement, read: ReadLength): string | undefined {
  switch (name) {
    case 'path':
      return attributes.get('d') ?? ''
    case 'polyline':
      return `M${attributes.get('points') ?? ''}`
    case 'polygon':
      return `M${attributes.get('points') ?? ''}z`
    case 'line':
      return `M${read('x1', 'x') ?? 0} ${read('y1', 'y') ?? 0}L${read('x2', 'x') ?? 0} ${read('y2', 'y') ?? 0}`
    case 'rect':
      return rectPath(read)
    case 'circle':
      return ellipsePath(read, [read('r', 'diagonal') ?? 0])
    case 'ellipse':
      return ellipsePath(read, readRadii(read))
  }
}
