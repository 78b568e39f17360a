import {
  SignatureError,
  type DrawnSignature,
  type Encoding,
  type SignatureErrorCode,
  type SignatureInput,
  type Stroke,
} from 'paraph/core'
import { clamp, distanceToChord, rdp } from 'paraph/core/ink/internal'
import { checkSides, fail } from 'paraph/core/internal'
import { MAGIC, MAX_X, MAX_Y, V1_CANVAS_HEIGHT, V1_CANVAS_WIDTH, type Point } from '../autopen/constants.js'
import { envelopeSize } from '../autopen/envelope.js'
import { Signature } from '../autopen/signature.js'
import type { ImportOptions } from '../import/options.js'
import { closePoints, drawingFor, toDrawing } from './drawing.js'

const PEN_WIDTH = 2
/** Its rounding can put a point on the canvas's edge outside it, by up to this share of the canvas's width. */
const ROUNDING_SHARE = 1 / 500
const TOLERANCE_PX = 0.5
/** Simplifying takes quadratic time at worst, so it is done this many points at a time. */
const SIMPLIFY_WINDOW = 128

/** A version byte comes before the tab, the first character of any text, which tells it from text that starts with S. */
export function isAutopen(bytes: Uint8Array): boolean {
  return bytes[0] === MAGIC && bytes[1] > 0 && bytes[1] < '\t'.charCodeAt(0)
}

/** Gives autopen's errors as ours. */
function translating<T>(code: SignatureErrorCode, step: () => T): T {
  try {
    return step()
  } catch (cause) {
    const { message, code: theirs, field } = cause as Error & { code?: string; field?: string }
    const text = `autopen's format: ${message}.`
    if (theirs === 'INVALID_VERSION') throw new SignatureError('unsupported', text, { cause })
    throw new SignatureError(field === 'encoding' ? 'invalid' : code, text, { cause })
  }
}

/** Reads autopen's bytes, into its own 512 x 256 space unless the canvas's size is given. */
export function readAutopen(bytes: Uint8Array, options: ImportOptions): DrawnSignature {
  const { width = options.height ? 2 * options.height : V1_CANVAS_WIDTH, height = width / 2 } = options
  checkSides(width, height)
  const signature = translating('damaged', () =>
    Signature.deserialize(bytes, { canvasWidth: width, canvasHeight: height }),
  )
  // Zeros are Z85's padding, or a fixed-width column's.
  if (bytes.subarray(envelopeSize(bytes)).some(Boolean))
    fail('damaged', "More data follows the end of autopen's signature.")
  const isStoredSpace = width === V1_CANVAS_WIDTH && height === V1_CANVAS_HEIGHT
  const strokes = isStoredSpace ? signature.getInternals().getNormalizedStrokes() : signature.getStrokes()
  const settle = (value: number, side: number): number =>
    Math.abs(value - clamp(value, 0, side)) < width * ROUNDING_SHARE ? clamp(value, 0, side) : value
  return toDrawing(
    strokes.map((points) => ({
      points: points.map(({ x, y }) => ({ x: settle(x, width), y: settle(y, height) })),
      width: PEN_WIDTH,
    })),
    { width, height },
  )
}

/** Not autopen's own simplifier, which cuts off a line that doubles back. */
function simplify(points: readonly Point[]): Point[] {
  const kept = [0]
  const last = points.length - 1
  for (let start = 0; start < last; start += SIMPLIFY_WINDOW) {
    kept.push(...rdp(points, start, Math.min(last, start + SIMPLIFY_WINDOW), TOLERANCE_PX, distanceToChord))
  }
  return kept.map((index) => points[index])
}

function isAsAutopenStoresIt({ width, points }: Stroke): boolean {
  return width === PEN_WIDTH && points.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y))
}

/** Writes a drawn signature in autopen's format, which keeps only the centre line: as bytes, or as text in an `encoding`. */
export function toAutopen(input: SignatureInput, options?: { encoding?: undefined }): Uint8Array
export function toAutopen(input: SignatureInput, options: { encoding: Encoding }): string
export function toAutopen(input: SignatureInput, { encoding }: { encoding?: Encoding } = {}): Uint8Array | string {
  const { width, height, strokes } = drawingFor("autopen's format", input)
  const isOwn = width === V1_CANVAS_WIDTH && height === V1_CANVAS_HEIGHT
  const scale = Math.min(MAX_X / width, MAX_Y / height)
  const stored = strokes.map((stroke) => {
    // What came from autopen goes back as it was.
    if (isOwn && isAsAutopenStoresIt(stroke)) return stroke.points
    const points = closePoints(stroke).map(({ x, y }) => ({
      x: MAX_X / 2 + (x - width / 2) * scale,
      y: MAX_Y / 2 + (y - height / 2) * scale,
    }))
    return simplify(points)
  })
  return translating('too-large', () => {
    const signature = Signature.fromNormalizedStrokes(stored)
    return encoding ? signature.serializeToString(encoding) : signature.serialize()
  })
}
