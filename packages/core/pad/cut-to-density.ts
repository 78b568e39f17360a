import { isTooDense } from '../geometry/density.js'
import { countPoints, freeze, type Stroke } from '../model/signature.js'
import type { GestureResult } from './gesture.js'

function firstPoints({ strokes, signature }: GestureResult, count: number): GestureResult {
  const kept: Stroke[] = []
  for (const stroke of strokes) {
    const room = count - countPoints(kept)
    if (room > 0) kept.push({ ...stroke, points: stroke.points.slice(0, room) })
  }
  const earlier = signature.strokes.slice(0, -strokes.length)
  return { strokes: kept, signature: freeze({ ...signature, strokes: [...earlier, ...kept] }) }
}

/** A gesture, cut off where its ink would become too dense to export. */
export function cutToDensity(result: GestureResult): GestureResult {
  if (!result.strokes.length || !isTooDense(result.signature)) return result
  let fits = 0
  let tooMany = countPoints(result.strokes)
  while (tooMany - fits > 1) {
    const count = (fits + tooMany) >> 1
    if (isTooDense(firstPoints(result, count).signature)) tooMany = count
    else fits = count
  }
  return firstPoints(result, fits)
}
