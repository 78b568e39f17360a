import type { SignatureInput } from 'paraph/core'
import { fail } from 'paraph/core/internal'

export type FieldType = 'signature' | 'text' | 'button' | 'checkbox' | 'radio' | 'choice'

/** A box on a page, in points from the top left of the page as a reader shows it. */
export interface Box {
  /** Counted from 1. */
  page: number
  x: number
  y: number
  width: number
  height: number
}

/** A place that is a box. */
export interface BoxPlacement extends Box {
  field?: undefined
}

/** Every place where a form field is shown. */
export interface FieldPlacement {
  /** The full name of a signature, text or button field, such as `'tenant.signature'`. */
  field: string
}

/** Where `stampPdf` puts a signature. */
export type PdfPlacement = BoxPlacement | FieldPlacement

/** A signature or a line of text, and where it goes. */
export type PdfMark = PdfPlacement & ({ value: SignatureInput; text?: undefined } | { text: string; value?: undefined })

const BOX_KEYS = ['page', 'x', 'y', 'width', 'height'] as const

function checkPlacement(placement: PdfPlacement): void {
  const expected = 'Place the signature with either { page, x, y, width, height } or { field }.'
  if (typeof placement !== 'object' || !placement) fail('invalid', expected)
  if (placement.field !== undefined) {
    const hasBox = BOX_KEYS.some((key) => Reflect.get(placement, key) !== undefined)
    if (hasBox || typeof placement.field !== 'string') fail('invalid', expected)
    return
  }
  for (const key of BOX_KEYS) {
    if (!Number.isFinite(placement[key])) fail('invalid', `The box's ${key} must be a number. ${expected}`)
  }
  if (placement.width <= 0 || placement.height <= 0) fail('invalid', "The box's width and height must be above 0.")
}

/** Refuses a mark that would be wrong in any file. */
export function checkMark(mark: PdfMark): void {
  checkPlacement(mark)
  const isOneKind =
    mark.text === undefined ? mark.value !== undefined : typeof mark.text === 'string' && mark.value === undefined
  if (!isOneKind) fail('invalid', 'A mark needs either a value, or a text that is a string.')
}
