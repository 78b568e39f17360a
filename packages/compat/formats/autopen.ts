import {
  SignatureError,
  type DrawnSignature,
  type Encoding,
  type SignatureErrorCode,
  type SignatureInput,
} from 'paraph/core'
import { checkSides, clamp, distanceToChord, fail, rdp } from 'paraph/core/internal'
import { V1_CANVAS_HEIGHT, V1_CANVAS_WIDTH } from '../autopen/constants.js'
import { envelopeSize } from '../autopen/envelope.js'
import { Signature } from '../autopen/signature.js'
import type { ImportOptions } from '../import/options.js'
import { closePoints, drawingFor, toDrawing } from './drawing.js'

/** Gives autopen's errors as ours. */
function translating<T>(code: SignatureErrorCode, step: () => T): T {
  try {
    return step()
  } catch (cause) {
    const { message, code: theirs, field } = cause as Error & { code?: string; field?: string }
    throw new SignatureError(
      theirs === 'INVALID_VERSION' ? 'unsupported' : field === 'encoding' ? 'invalid' : code,
      `autopen's format: ${message}.`,
      { cause },
    )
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
  // Its rounding can put a point on the canvas's edge just outside it.
  const settle = (value: number, side: number): number =>
    Math.abs(value - clamp(value, 0, side)) < width / 500 ? clamp(value, 0, side) : value
  return toDrawing(
    strokes.map((points) => ({
      points: points.map(({ x, y }) => ({ x: settle(x, width), y: settle(y, height) })),
      width: 2,
    })),
    { width, height },
  )
}

/** Writes a drawn signature in autopen's format, which keeps only the centre line: as bytes, or as text in an `encoding`. */
export function toAutopen(input: SignatureInput, options?: { encoding?: undefined }): Uint8Array
export function toAutopen(input: SignatureInput, options: { encoding: Encoding }): string
export function toAutopen(input: SignatureInput, { encoding }: { encoding?: Encoding } = {}): Uint8Array | string {
  const { width, height, strokes } = drawingFor("autopen's format", input)
  const isOwn = width === V1_CANVAS_WIDTH && height === V1_CANVAS_HEIGHT
  const scale = Math.min(511 / width, 255 / height)
  const stored = strokes.map((stroke) => {
    // What came from autopen goes back as it was.
    if (isOwn && stroke.width === 2 && stroke.points.every(({ x, y }) => x % 1 === 0 && y % 1 === 0))
      return stroke.points
    const points = closePoints(stroke).map(({ x, y }) => ({
      x: 255.5 + (x - width / 2) * scale,
      y: 127.5 + (y - height / 2) * scale,
    }))
    // Not autopen's own simplifier, which cuts off a line that doubles back.
    const kept = [0]
    for (let at = 0; at < points.length - 1; at = kept[kept.length - 1]) {
      kept.push(...rdp(points, at, Math.min(points.length - 1, at + 128), 0.5, distanceToChord))
    }
    return kept.map((index) => points[index])
  })
  return translating('too-large', () => {
    const signature = Signature.fromNormalizedStrokes(stored)
    return encoding ? signature.serializeToString(encoding) : signature.serialize()
  })
}
