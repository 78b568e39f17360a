import { resolve } from '../codec/decode.js'
import { originalOf } from '../codec/embed.js'
import { measureContours } from '../geometry/contours.js'
import { pointOn, segmentAt, segmentCount, stepsAlong, type Segment } from '../geometry/curve.js'
import { longerSide } from '../geometry/density.js'
import { distance, emptyRectangle, include, mix, type Vector } from '../geometry/vector.js'
import { opacityOf } from '../model/opacity.js'
import type { DrawnSignature, Outlines, Signature, SignatureInput } from '../model/signature.js'

export const DEFAULT_MIN_INK = 40
/** Ink that is more see-through than this does not count. */
const MIN_OPACITY = 0.1
/** Nor does a hairline. */
const MIN_WIDTH_PX = 0.2
/** Nor does ink whose width times its opacity is less than this, or than this share of the signature's size. */
const MIN_WEIGHT_PX = 0.1
const MIN_WEIGHT_SHARE = 1 / 2500
/** What counts has to reach over this share of the signature's size, or it is a speck once that is fitted in a box. */
const MIN_SPREAD_SHARE = 1 / 100

/** Rounding can put a point that was drawn on the edge this far past it. */
const EDGE_PX = 2

const minWeightAt = (side: number): number => Math.max(MIN_WEIGHT_PX, side * MIN_WEIGHT_SHARE)

function hasEnoughLine(signature: DrawnSignature, minInk: number): boolean {
  const side = longerSide(signature)
  const minWeight = minWeightAt(side)
  const minSpread = minInk > 0 ? Math.max(Math.min(minInk, DEFAULT_MIN_INK) / 4, side * MIN_SPREAD_SHARE) : 0
  const isOnPad = ({ x, y }: Vector): boolean =>
    x > -EDGE_PX && y > -EDGE_PX && x < signature.width + EDGE_PX && y < signature.height + EDGE_PX
  const seen = emptyRectangle()
  let length = 0

  function follow(curve: Segment, minWidth: number): void {
    const steps = stepsAlong(curve)
    let last: Vector | undefined
    for (let step = 0; step <= steps; step++) {
      const at = pointOn(curve, step / steps)
      const counts = isOnPad(at) && 2 * mix(curve.startRadius, curve.endRadius, step / steps) >= minWidth
      if (counts) {
        length += distance(last ?? at, at)
        include(seen, at.x, at.y, 0)
      }
      last = counts ? at : undefined
    }
  }

  for (const stroke of signature.strokes) {
    const opacity = opacityOf(stroke.color)
    if (opacity < MIN_OPACITY) continue
    const minWidth = Math.max(MIN_WIDTH_PX, minWeight / opacity)
    const { points } = stroke
    for (let index = 0; index < segmentCount(points.length); index++) {
      const from = points[index]
      const to = points[index + 1] ?? from
      const isOutside = Math.max(from.x, to.x) < -EDGE_PX || Math.max(from.y, to.y) < -EDGE_PX
      const isBeyond =
        Math.min(from.x, to.x) > signature.width + EDGE_PX || Math.min(from.y, to.y) > signature.height + EDGE_PX
      const isHairline = Math.max(from.width ?? stroke.width!, to.width ?? 0) < minWidth
      // Leaving these out unmeasured keeps a refusal cheap.
      if (isOutside || isBeyond || isHairline) continue
      follow(segmentAt(stroke, index), minWidth)
      const spread = Math.max(seen.right - seen.left, seen.bottom - seen.top)
      if (length >= minInk && spread >= minSpread) return true
    }
  }
  return false
}

/** Outlines must fill this share of the square on their sheet's longer side. */
const MIN_AREA_SHARE = 1 / 5000
/** A disc's perimeter squared is about 13 times its area, and that of a line ten times as long as it is wide, 48. */
const MIN_THINNESS = 30
/** A name of one letter may be a bold I. A square has 16. */
const MIN_LETTER_THINNESS = 20

function fillEnough(outlines: Outlines, color: string | undefined, minThinness: number): boolean {
  const { perimeter, area } = measureContours(outlines)
  const opacity = opacityOf(color)
  const side = Math.max(outlines.width, outlines.height)
  // Their mean width, as for a stroke.
  const weight = (opacity * 2 * area) / perimeter
  const isSeen = opacity >= MIN_OPACITY && area >= MIN_AREA_SHARE * side ** 2 && weight >= minWeightAt(side)
  return isSeen && perimeter ** 2 >= minThinness * area
}

/** The ink rule, for a signature that has been checked. */
export function showsEnoughInk(signature: Signature, minInk = DEFAULT_MIN_INK): boolean {
  if (signature.kind === 'drawn') return hasEnoughLine(signature, minInk)
  const { outlines, color } = signature
  const minThinness = signature.kind === 'typed' && signature.text.length === 1 ? MIN_LETTER_THINNESS : MIN_THINNESS
  if (outlines && !fillEnough(outlines, color, minInk > 0 ? minThinness : 0)) return false
  if (signature.kind === 'image') return true
  // The Hangul fillers count as letters, and are blank.
  const letters = signature.text.replace(/\p{Default_Ignorable_Code_Point}/gu, '')
  return /[\p{L}\p{N}]/u.test(letters) && opacityOf(signature.color) >= MIN_OPACITY
}

/**
 * Whether this is more than a stray dot or tick: at least `minInk` px of visible line on the pad, not all in one spot.
 * An image with no outlines or `source` always passes, and so does a typed name with a letter or digit in it. It throws for a value that cannot be
 * opened; `checkSignature` does not.
 */
export function hasEnoughInk(input: SignatureInput, minInk: number = DEFAULT_MIN_INK): boolean {
  return showsEnoughInk(originalOf(resolve(input)), minInk)
}
