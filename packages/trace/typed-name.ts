import { encode, type TypedSignature } from 'paraph/core'
import { isTooDense, TEXT_SIZE } from 'paraph/core/ink/internal'
import { freeze, MAX_SIDE, refusalOf } from 'paraph/core/internal'
import { checkReadback, setNameFont, type PaintContext } from 'paraph/core/render/internal'
import { traceContours } from './contours.js'

/** Pixels for each px of the name. A long name gets fewer, so that the work stays within a frame or two. */
const MAX_SCALE = 3
const MAX_PIXELS = 300_000
/** Under a pixel when a name of twelve letters is 2,400 px wide. */
const TOLERANCE_PX = 0.09
const HALF_COVERED = 127.5
/** The room around the ink. */
const MARGIN_PX = TEXT_SIZE / 4
const SLACK_PX = 3
/** The sheet's middle is this far above the baseline, as it is for a name with no outlines. */
const MIDDLE_PX = TEXT_SIZE / 3

/** The first letter decides, as with `dir="auto"`. */
const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

let isWarm = false
/** Probing takes a canvas of its own, so it is not done again once it has passed. */
let canReadPixels = false

function setUp(context: CanvasRenderingContext2D, name: TypedSignature): void {
  setNameFont(context as CanvasRenderingContext2D & PaintContext, name.font)
  context.direction = RIGHT_TO_LEFT.test(name.text) ? 'rtl' : 'ltr'
  context.textAlign = 'left'
}

function trace(name: TypedSignature, owner: Document): TypedSignature | undefined {
  const canvas = owner.createElement('canvas')
  const context = canvas.getContext('2d', { willReadFrequently: true })
  if (!context) return undefined
  setUp(context, name)
  const metrics = context.measureText(name.text)
  const left = Math.ceil(metrics.actualBoundingBoxLeft + MARGIN_PX)
  const width = left + Math.ceil(metrics.actualBoundingBoxRight + MARGIN_PX)
  const reach = Math.max(metrics.actualBoundingBoxAscent - MIDDLE_PX, metrics.actualBoundingBoxDescent + MIDDLE_PX)
  const height = 2 * Math.ceil(reach + MARGIN_PX)
  if (!(Math.max(width, height) <= MAX_SIDE)) return undefined

  // Only the ink's own box is drawn and read, with a little room in case the metrics are rounded.
  const baseline = height / 2 + MIDDLE_PX
  const origin = { x: MARGIN_PX - SLACK_PX, y: Math.floor(baseline - metrics.actualBoundingBoxAscent - SLACK_PX) }
  const inkWidth = width - 2 * origin.x
  const inkHeight = baseline + metrics.actualBoundingBoxDescent + SLACK_PX - origin.y
  const scale = Math.max(1, Math.min(MAX_SCALE, Math.sqrt(MAX_PIXELS / (inkWidth * inkHeight))))
  canvas.width = Math.floor(inkWidth * scale)
  canvas.height = Math.floor(inkHeight * scale)
  setUp(context, name)
  context.scale(scale, scale)
  context.fillText(name.text, left - origin.x, baseline - origin.y)

  if (!canReadPixels) checkReadback()
  canReadPixels = true
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height).data
  const alphas = new Uint8Array(pixels.length / 4)
  for (let at = 0; at < alphas.length; at++) alphas[at] = pixels[4 * at + 3]
  const tolerance = (TOLERANCE_PX * MAX_SCALE) / scale
  const contours = traceContours(alphas, canvas.width, canvas.height, {
    threshold: HALF_COVERED,
    scale: 1 / scale,
    tolerance,
    origin,
  })
  const outlined = { ...name, outlines: { width, height, contours } }
  return contours.length && !isTooDense(outlined) ? freeze(outlined) : undefined
}

/**
 * A name with outlines of what this browser draws for it, or nothing where that cannot be had: where pixels cannot be
 * read or are scrambled for privacy, or the name is too large. The name is a valid signature without them.
 */
export function outlineName(name: TypedSignature, owner: Document): TypedSignature | undefined {
  try {
    return trace(name, owner)
  } catch {
    return undefined
  }
}

/** Does once what a key does, since code is several times as slow when it is first run. */
export function warmUp(): void {
  if (isWarm) return
  isWarm = true
  const name = outlineName({ kind: 'typed', text: 'Signature' }, document)
  if (name && !refusalOf(name, {})) encode(name)
}

/** No font has these. Firefox draws a wider box for one past U+FFFF. */
const UNASSIGNED = ['\u0378', '\u{40000}']
/** Marks, joiners and spaces have no shape of their own to judge by. */
const WITH_OWN_SHAPE = /[^ -~\p{M}\p{Cf}\p{Z}]/gu

/** Whether this device has a font for every character of a name, and draws none as an empty box. */
export function hasLetters(name: TypedSignature, owner: Document): boolean {
  const characters = name.text.match(WITH_OWN_SHAPE)
  const context = characters && owner.createElement('canvas').getContext('2d')
  if (!context) return true
  setUp(context, name)
  const shapeOf = (character: string): string => {
    const box = context.measureText(character)
    const across = [box.width, box.actualBoundingBoxLeft, box.actualBoundingBoxRight]
    return [...across, box.actualBoundingBoxAscent, box.actualBoundingBoxDescent].join()
  }
  const missing = UNASSIGNED.map(shapeOf)
  // A test's stand-in for a canvas measures everything alike.
  return missing.includes(shapeOf('i')) || !characters.some((character) => missing.includes(shapeOf(character)))
}
