import type { Signature } from 'paraph/core'
import { toUtf8 } from 'paraph/core/codec/internal'
import { BLANK, checkColor, checkPoints, checkSides, fail } from 'paraph/core/internal'
import { element } from 'paraph/core/render/internal'
import type { ImportOptions } from '../import/options.js'
import { readImage } from './image.js'
import type { Vector } from './tracing.js'

/** A move, one quadratic curve, smooth curves, and a close. Other paths may be lines, which filling would ruin. */
const OUTLINE = /^M([-\d.,]+) Q([-\d.,]+) ([-\d.,]+) T([-\d., ]+)Z$/
const PAIR = /^(-?\d+(?:\.\d+)?),(-?\d+(?:\.\d+)?)$/

/** Whether a text starts as Zag's outlines do. */
export function isZagPath(text: unknown): text is string {
  return typeof text === 'string' && /^M[-\d.,]+ Q[-\d.,]+ [-\d.,]+ T/.test(text)
}

/** The points and control points of an outline, which lies within them. */
function hullOf(path: unknown, where: string): Vector[] {
  const damaged = (): never => fail('damaged', `${where} of Zag's paths is damaged or cut short.`)
  const parts = (typeof path === 'string' && OUTLINE.exec(path)) || damaged()
  const pairs = parts.slice(1).join(' ').trim().split(' ')
  checkPoints(pairs.length)
  const points = pairs.map((pair) => {
    const [, x, y] = PAIR.exec(pair) ?? damaged()
    return { x: Number(x), y: Number(y) }
  })
  // Each smooth curve mirrors the control point before it.
  const controls = [points[1]]
  for (const point of points.slice(2, -1)) {
    const last = controls[controls.length - 1]
    controls.push({ x: 2 * point.x - last.x, y: 2 * point.y - last.y })
  }
  return [...points, ...controls]
}

/** Opens the `paths` of Zag and Ark UI as an image, since they are outlines and hold no centre line. */
export function readZagPaths(paths: readonly unknown[], options: ImportOptions): Signature {
  checkPoints(paths.length)
  const outlines: string[] = []
  const reach = { x: 1, y: 1 }
  let count = 0
  for (const [index, path] of paths.entries()) {
    // Zag writes this for a stroke with too few points to outline.
    if (path === '') continue
    const hull = hullOf(path, `Path ${index + 1}`)
    count += hull.length / 2
    checkPoints(count)
    for (const { x, y } of hull) {
      reach.x = Math.max(reach.x, Math.ceil(x))
      reach.y = Math.max(reach.y, Math.ceil(y))
    }
    outlines.push(element('path', { d: path as string }))
  }
  if (!outlines.length) return BLANK
  const { width = reach.x, height = reach.y, penColor: fill = 'black' } = options
  checkSides(width, height)
  checkColor(fill, 'penColor')
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}`, fill }
  return readImage(toUtf8(element('svg', root, outlines.join(''))))
}
