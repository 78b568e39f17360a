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

/** Filled shapes on a sheet of `width` by `height` px, which look the same wherever they are drawn. */
export interface Outlines {
  readonly width: number
  readonly height: number
  /** Each is a smooth curve through its points, closed by a straight line. They are filled together, by the non-zero rule. */
  readonly contours: readonly (readonly { readonly x: number; readonly y: number }[])[]
}

/** A name typed in place of drawing. */
export interface TypedSignature {
  readonly kind: 'typed'
  readonly text: string
  /** A CSS font family list. */
  readonly font?: string
  readonly color?: string
  /** What the signer's browser drew for it. Every output draws these, and needs no font. */
  readonly outlines?: Outlines
}

/** A picture of a signature, of `width` by `height` px. */
export interface ImageSignature {
  readonly kind: 'image'
  readonly dataUrl: string
  /** The media type that the bytes really have, whatever the data URL says. */
  readonly type: string
  readonly width: number
  readonly height: number
  /** The compact value that the picture carries. Anyone can forge one, so it proves nothing about the picture. */
  readonly source?: string
  /** Set when it was traced from a photo. They are then all that is stored, and `dataUrl` is made from them. */
  readonly outlines?: Outlines
  /** The colour of its outlines. */
  readonly color?: string
}

/** A signature as immutable plain data. */
export type Signature = DrawnSignature | TypedSignature | ImageSignature

/** A signature or its value. `''`, `null` and `undefined` mean not signed. */
export type SignatureInput = Signature | string | Uint8Array | null | undefined

/** How much of the pen's movement is stored. */
export type Detail = 'shape' | 'ink' | 'full'

/** The one signature with no ink. Its value is `''`. */
export const BLANK: DrawnSignature = /* @__PURE__ */ freeze({ kind: 'drawn', width: 500, height: 200, strokes: [] })

/** The data URL of a signature that is a picture with no outlines, and so has to be loaded before it can be drawn. */
export function pictureUrlOf(signature: Signature): string | undefined {
  return signature.kind === 'image' && !signature.outlines ? signature.dataUrl : undefined
}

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

export function countPoints(strokes: readonly Stroke[]): number {
  return strokes.reduce((sum, { points }) => sum + points.length, 0)
}
