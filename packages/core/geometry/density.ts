import { fail } from '../model/errors.js'
import { MAX_COATS, MAX_OUTLINE_PASSES, MAX_OUTLINE_POINTS, MAX_PASSES } from '../model/limits.js'
import type { DrawnSignature, Outlines, Signature } from '../model/signature.js'
import { emptyRectangle, hypot, include } from './vector.js'

/** Smaller ink is judged as if it were this size, so that a pen that rests and trembles is no fault. */
const LEAST_SIDE_PX = 10

/** The longer side of the rectangle around the points and their widths. */
export function longerSide({ strokes }: DrawnSignature): number {
  const box = emptyRectangle()
  for (const stroke of strokes) {
    for (const { x, y, width = stroke.width! } of stroke.points) include(box, x, y, width / 2)
  }
  return Math.max(box.right - box.left, box.bottom - box.top)
}

function areTooDense({ contours }: Outlines): boolean {
  const box = emptyRectangle()
  let length = 0
  let count = 0
  for (const points of contours) {
    let last = points[points.length - 1]
    for (const point of points) {
      include(box, point.x, point.y, 0)
      length += hypot(point.x - last.x, point.y - last.y)
      last = point
    }
    count += points.length
  }
  const side = Math.max(box.right - box.left, box.bottom - box.top)
  return count > MAX_OUTLINE_POINTS || length > MAX_OUTLINE_PASSES * side
}

/**
 * Whether ink goes over itself far more than a signer's could. A rasteriser's work follows the length of the edges and
 * the area that is filled, and a short value can hold a great deal of both.
 */
export function isTooDense(signature: Signature): boolean {
  if (signature.kind !== 'drawn') return !!signature.outlines && areTooDense(signature.outlines)
  const side = Math.max(LEAST_SIDE_PX, longerSide(signature))
  const padSide = Math.max(signature.width, signature.height)
  let length = 0
  let area = 0
  let areaOnPad = 0
  for (const stroke of signature.strokes) {
    let last = stroke.points[0]
    area += (last.width ?? stroke.width!) ** 2
    for (const point of stroke.points) {
      const width = Math.max(point.width ?? stroke.width!, last.width ?? 0)
      const step = hypot(point.x - last.x, point.y - last.y)
      // A turn at a point takes the edge around the nib.
      length += step + width
      area += step * width
      areaOnPad += step * Math.min(width, padSide)
      last = point
    }
  }
  const coats = Math.max(area / side ** 2, areaOnPad / (signature.width * signature.height))
  return length / side > MAX_PASSES || coats > MAX_COATS
}

export function checkDensity(signature: Signature): void {
  if (!isTooDense(signature)) return
  const limit =
    signature.kind === 'drawn'
      ? `ink that runs its own size ${MAX_PASSES} times or covers it ${MAX_COATS} times`
      : `outlines that run their own size ${MAX_OUTLINE_PASSES} times or have ${MAX_OUTLINE_POINTS} points`
  fail('too-large', `Past the limit of ${limit}.`)
}
