/** One reading from a pointer: CSS px, milliseconds, and pressure from 0 to 1. */
export interface Sample {
  readonly x: number
  readonly y: number
  readonly t?: number
  readonly pressure?: number
}

/** A point that the centre line passes through. All points of a stroke have the same fields. */
export interface Point extends Sample {
  /** The full width of the ink here, in px. */
  readonly width?: number
}

/** The ink between pen-down and pen-up. It has at least one point. */
export interface Stroke {
  readonly points: readonly Point[]
  /** Without one, ink follows `currentColor` on screen and exports black. */
  readonly color?: string
  /** The one width of a stroke whose points have none. */
  readonly width?: number
  /** Set when the points are the samples themselves, so that the curve stays close to the lines between them. */
  readonly sampled?: true
}

/** Ink on a pad of `width` by `height` px. Lengths are multiples of 0.01 px. */
export interface DrawnSignature {
  readonly kind: 'drawn'
  readonly width: number
  readonly height: number
  readonly strokes: readonly Stroke[]
}

/** A name typed in place of drawing. */
export interface TypedSignature {
  readonly kind: 'typed'
  readonly text: string
  /** A CSS font family list. */
  readonly font?: string
  readonly color?: string
}

/** A picture of a signature, of `width` by `height` px. */
export interface ImageSignature {
  readonly kind: 'image'
  readonly dataUrl: string
  /** The media type that the bytes really have, whatever the data URL says. */
  readonly type: string
  readonly width: number
  readonly height: number
}

/** A signature as immutable plain data. */
export type Signature = DrawnSignature | TypedSignature | ImageSignature

/** A signature or its value. `''`, `null` and `undefined` mean not signed. */
export type SignatureInput = Signature | string | Uint8Array | null | undefined

/** How much of the pen's movement is stored. */
export type Detail = 'shape' | 'ink' | 'full'

/** The one signature with no ink. Its value is `''`. */
export const BLANK: DrawnSignature = /* @__PURE__ */ freeze({ kind: 'drawn', width: 500, height: 200, strokes: [] })

/** Whether there is nothing to show. */
export function isBlank(signature: Signature): boolean {
  return signature.kind === 'drawn' && !signature.strokes.length
}

/** Freezes data that we made, all the way down. */
export function freeze<T extends object>(data: T): T {
  // A point holds only numbers, and points are too many to look into.
  if (!('x' in data || Object.isFrozen(data))) {
    for (const part of Object.values(data)) if (typeof part === 'object') freeze(part)
  }
  return Object.freeze(data)
}

/** Rounds to the model's unit of length, 0.01 px, and never gives -0. */
export function hundredths(value: number): number {
  return Math.round(value * 100) / 100 + 0
}
