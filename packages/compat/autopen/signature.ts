import {
  DEFAULT_EPSILON,
  Encoding,
  Format,
  MAX_TOTAL_POINTS,
  V1_CANVAS_HEIGHT,
  V1_CANVAS_WIDTH,
  type EncodingType,
  type FormatType,
  type Point,
  type Stroke,
} from './constants.js'
import { readEnvelope, writeEnvelope } from './envelope.js'
import { badArgument } from './errors.js'
import { SignatureV1Internals } from './internals.js'
import { renderSVG, type RenderOptions } from './render.js'
import { simplifyPolyline } from './simplify.js'
import { base64Decode, base64Encode, z85Decode, z85Encode } from './text.js'

/** The tolerance, and the size of the canvas that points are given in. */
export interface SignatureOptions {
  readonly simplifyEpsilon?: number | undefined
  readonly canvasWidth?: number | undefined
  readonly canvasHeight?: number | undefined
}

const isFinitePoint = (point: Point): boolean => Number.isFinite(point?.x) && Number.isFinite(point.y)

function isZ85(encoding: EncodingType): boolean {
  if (encoding === Encoding.BASE64 || encoding === Encoding.BASE64URL) return false
  return encoding === Encoding.Z85 || badArgument('encoding', `Unknown text encoding: ${encoding}`)
}

/** autopen's signature: mutable, and written as the same bytes. */
export class Signature {
  readonly simplifyEpsilon: number
  readonly canvasWidth: number
  readonly canvasHeight: number
  /** In the stored space, where stored = canvas * scale + offset. */
  readonly #strokes: Stroke[] = []
  readonly #scale: number
  readonly #offset: Point
  #points = 0

  constructor({
    simplifyEpsilon = DEFAULT_EPSILON,
    canvasWidth = V1_CANVAS_WIDTH,
    canvasHeight = V1_CANVAS_HEIGHT,
  }: SignatureOptions = {}) {
    if (!(canvasWidth > 0 && canvasHeight > 0 && Number.isFinite(canvasWidth * canvasHeight))) {
      badArgument('canvasWidth', `Canvas dimensions must be positive (got ${canvasWidth}×${canvasHeight})`)
    }
    this.simplifyEpsilon = simplifyEpsilon
    this.canvasWidth = canvasWidth
    this.canvasHeight = canvasHeight
    this.#scale = Math.min(511 / canvasWidth, 255 / canvasHeight)
    this.#offset = { x: (511 - canvasWidth * this.#scale) / 2, y: (255 - canvasHeight * this.#scale) / 2 }
  }

  static fromNormalizedStrokes(strokes: readonly (readonly Point[])[], options?: SignatureOptions): Signature {
    const signature = new Signature(options)
    for (const stroke of strokes) signature.#add(stroke.filter(isFinitePoint).map(({ x, y }) => ({ x, y })))
    return signature
  }

  static deserialize(data: Uint8Array, options?: SignatureOptions): Signature {
    if (!ArrayBuffer.isView(data))
      badArgument('data', 'Data must be Uint8Array; use deserializeFromString for encoded strings')
    return Signature.fromNormalizedStrokes(readEnvelope(data), options)
  }

  static deserializeFromString(data: string, encoding: EncodingType, options?: SignatureOptions): Signature {
    return Signature.deserialize(isZ85(encoding) ? z85Decode(data) : base64Decode(data), options)
  }

  #checkRoom(count: number): void {
    if (this.#points + count > MAX_TOTAL_POINTS)
      badArgument('points', `Cannot add stroke: would exceed maximum of ${MAX_TOTAL_POINTS} total points`)
  }

  #add(stroke: Stroke): void {
    this.#checkRoom(stroke.length)
    this.#points += stroke.length
    if (stroke.length) this.#strokes.push(stroke)
  }

  #toCanvas(stroke: Stroke): Stroke {
    return stroke.map(({ x, y }) => ({ x: (x - this.#offset.x) / this.#scale, y: (y - this.#offset.y) / this.#scale }))
  }

  get strokeCount(): number {
    return this.#strokes.length
  }

  pushStroke(points: readonly Point[]): void {
    const scaled = points
      .filter(isFinitePoint)
      .map(({ x, y }) => ({ x: x * this.#scale + this.#offset.x, y: y * this.#scale + this.#offset.y }))
    this.#checkRoom(scaled.length)
    this.#add(
      simplifyPolyline(scaled, this.simplifyEpsilon).map(({ x, y }) => ({
        x: Math.round(x) + 0,
        y: Math.round(y) + 0,
      })),
    )
  }

  popStroke(): Stroke | null {
    const stroke = this.#strokes.pop()
    this.#points -= stroke?.length ?? 0
    return stroke ? this.#toCanvas(stroke) : null
  }

  getStrokes(): Stroke[] {
    return this.#strokes.map((stroke) => this.#toCanvas(stroke))
  }

  clear(): void {
    this.#strokes.length = this.#points = 0
  }

  isEmpty(): boolean {
    return !this.#strokes.length
  }

  clone(): Signature {
    return Signature.fromNormalizedStrokes(this.#strokes, this)
  }

  serialize(): Uint8Array {
    return writeEnvelope(this.#strokes)
  }

  serializeToString(encoding: EncodingType): string {
    return isZ85(encoding)
      ? z85Encode(this.serialize())
      : base64Encode(this.serialize(), encoding === Encoding.BASE64URL)
  }

  render(format: FormatType = Format.SVG, options: RenderOptions = {}): string {
    return format === Format.SVG
      ? renderSVG(this.#strokes, options)
      : badArgument('format', `Unknown format: ${format}`)
  }

  getInternals(): SignatureV1Internals {
    return new SignatureV1Internals(this.#strokes)
  }
}
