import { fail } from './errors.js'
import {
  checkLimit,
  checkPoints,
  checkRange,
  checkSides,
  MAX_PEN_WIDTH,
  MAX_SIDE,
  MAX_TEXT,
  MAX_TIME,
} from './limits.js'
import type { DrawnSignature, Outlines, Sample, TypedSignature } from './signature.js'

// Literal colours only: url() would fetch, and var() would not draw the same everywhere.
const COLOR = /^(#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([\w .,%/+-]+\))$/i
/** What XML cannot hold: control characters, halves of surrogate pairs, and two non-characters. */
export const NOT_TEXT = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu

export function checkColor(color: unknown, name: string): void {
  if (color !== undefined && !(typeof color === 'string' && color.length <= MAX_TEXT && COLOR.test(color))) {
    fail('invalid', `${name} must be a literal CSS colour, such as navy or #1a237e.`)
  }
}

export function checkText(text: unknown, name: string): void {
  if (typeof text !== 'string' || !text.trim() || text.search(NOT_TEXT) >= 0) {
    fail('invalid', `${name} must be one line of text.`)
  }
  // Enough of it to be past the limit, without splitting up megabytes.
  checkLimit([...text.slice(0, 3 * MAX_TEXT)].length, MAX_TEXT, `characters in ${name}`)
}

/** Checks a sample whose coordinates may be up to `reach` px from the origin. */
export function checkSample(sample: Sample, reach: number): void {
  checkRange(sample?.x, 'x', -reach, reach)
  checkRange(sample.y, 'y', -reach, reach)
  checkRange(sample.t ?? 0, 't', -MAX_TIME, MAX_TIME)
  checkRange(sample.pressure ?? 0, 'pressure', 0, 1)
}

export function checkOutlines({ width, height, contours }: Outlines): void {
  checkSides(width, height)
  if (!contours?.length) fail('invalid', 'Outlines need contours.')
  let count = 0
  for (const points of contours) {
    if (!(points?.length > 2)) fail('invalid', 'A contour needs three points.')
    count += points.length
    checkPoints(count)
    for (const point of points) {
      // Rounding may take a point just off the sheet.
      checkRange(point?.x, 'x', -1, width + 1)
      checkRange(point.y, 'y', -1, height + 1)
    }
  }
}

/** Checks signature data that came from a caller or from the decoder. */
export function validate<T extends DrawnSignature | TypedSignature>(signature: T): T {
  if (signature.kind === 'typed') {
    checkText(signature.text, 'a typed name')
    checkText(signature.font ?? '-', 'font')
    checkColor(signature.color, 'color')
    if (signature.outlines) checkOutlines(signature.outlines)
    return signature
  }
  if (signature.kind !== 'drawn' || !Array.isArray(signature.strokes)) {
    fail('invalid', 'Expected a signature or its value.')
  }
  checkSides(signature.width, signature.height)
  let count = 0
  for (const stroke of signature.strokes as DrawnSignature['strokes']) {
    if (!stroke?.points?.length) fail('invalid', 'A stroke needs points.')
    count += stroke.points.length
    checkPoints(count)
    checkColor(stroke.color, 'color')
    for (const point of stroke.points) {
      checkSample(point, 2 * MAX_SIDE)
      checkRange(point.width ?? stroke.width, 'Ink width', 0.01, MAX_PEN_WIDTH)
    }
  }
  return signature
}
