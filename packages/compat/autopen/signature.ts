import {
  DEFAULT_EPSILON,
  Encoding,
  Format,
  MAX_TOTAL_POINTS,
  MAX_X,
  MAX_Y,
  V1_CANVAS_HEIGHT,
  V1_CANVAS_WIDTH,
  type EncodingType,
  type FormatType,
  type Point,
  type Stroke,
} from './constants.js'
import { readEnvelope, writeEnvelope } from './envelope.js'
import { badArgument, unreadable } from './errors.js'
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

/** Adding 0 turns -0 into 0. */
const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 })

/** By its tag, since `instanceof` fails for an array from another realm, such as Jest's. */
function isBytes(data: unknown): data is Uint8Array {
  return Object.prototype.toString.call(data) === '[object Uint8Array]'
}

function checkOptions(epsilon: number, width: number, height: number): void {
  if (!Number.isFinite(epsilon) || epsilon < 0) {
    badArgument('simplifyEpsilon', `Simplify epsilon must be a non-negative finite number (got ${epsilon})`)
  }
  if (!Number.isFinite(width) || !Number.isFinite(height)) {
    badArgument('canvasDimensions', 'Canvas dimensions must be finite numbers')
  }
  if (width <= 0 || height <= 0) {
    badArgument('canvasDimensions', `Canvas dimensions must be positive (got ${width}×${height})`)
  }
}

function bytesOf(text: string, encoding: EncodingType): Uint8Array {
  if (encoding === Encoding.Z85) return z85Decode(text)
  if (encoding === Encoding.BASE64 || encoding === Encoding.BASE64URL) return base64Decode(text)
  return unreadable('INVALID_ENCODING', `Unknown encoding: ${encoding}`)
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
  #pointCount = 0
  /** Kept until the strokes change. */
  #internals: SignatureV1Internals | undefined

  constructor(options: SignatureOptions = {}) {
    this.simplifyEpsilon = options.simplifyEpsilon ?? DEFAULT_EPSILON
    this.canvasWidth = options.canvasWidth ?? V1_CANVAS_WIDTH
    this.canvasHeight = options.canvasHeight ?? V1_CANVAS_HEIGHT
    checkOptions(this.simplifyEpsilon, this.canvasWidth, this.canvasHeight)
    this.#scale = Math.min(MAX_X / this.canvasWidth, MAX_Y / this.canvasHeight)
    this.#offset = { x: (MAX_X - this.canvasWidth * this.#scale) / 2, y: (MAX_Y - this.canvasHeight * this.#scale) / 2 }
  }

  static fromNormalizedStrokes(strokes: readonly (readonly Point[])[], options?: SignatureOptions): Signature {
    const signature = new Signature(options)
    for (const stroke of strokes) signature.#add(stroke.filter(isFinitePoint).map(rounded))
    return signature
  }

  static deserialize(data: Uint8Array, options?: SignatureOptions): Signature {
    if (!isBytes(data)) {
      unreadable('INVALID_ENCODING', 'Data must be Uint8Array; use deserializeFromString for encoded strings')
    }
    return Signature.fromNormalizedStrokes(readEnvelope(data), options)
  }

  static deserializeFromString(data: string, encoding: EncodingType, options?: SignatureOptions): Signature {
    if (typeof data !== 'string') unreadable('INVALID_ENCODING', 'Data must be string; use deserialize for Uint8Array')
    return Signature.deserialize(bytesOf(data, encoding), options)
  }

  #checkRoom(count: number): void {
    if (this.#pointCount + count > MAX_TOTAL_POINTS)
      badArgument('points', `Cannot add stroke: would exceed maximum of ${MAX_TOTAL_POINTS} total points`)
  }

  #add(stroke: Stroke): void {
    this.#checkRoom(stroke.length)
    this.#pointCount += stroke.length
    if (!stroke.length) return
    this.#strokes.push(stroke)
    this.#internals = undefined
  }

  #toCanvas(stroke: Stroke): Stroke {
    return stroke.map(({ x, y }) => ({ x: (x - this.#offset.x) / this.#scale, y: (y - this.#offset.y) / this.#scale }))
  }

  get strokeCount(): number {
    return this.#strokes.length
  }

  pushStroke(points: readonly Point[] | null | undefined): void {
    if (!points) return
    const scaled = points
      .filter(isFinitePoint)
      .map(({ x, y }) => ({ x: x * this.#scale + this.#offset.x, y: y * this.#scale + this.#offset.y }))
    this.#checkRoom(scaled.length)
    this.#add(simplifyPolyline(scaled, this.simplifyEpsilon).map(rounded))
  }

  popStroke(): Stroke | null {
    const stroke = this.#strokes.pop()
    if (!stroke) return null
    this.#pointCount -= stroke.length
    this.#internals = undefined
    return this.#toCanvas(stroke)
  }

  getStrokes(): Stroke[] {
    return this.#strokes.map((stroke) => this.#toCanvas(stroke))
  }

  clear(): void {
    this.#strokes.length = 0
    this.#pointCount = 0
    this.#internals = undefined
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
    if (encoding === Encoding.Z85) return z85Encode(this.serialize())
    if (encoding === Encoding.BASE64) return base64Encode(this.serialize())
    if (encoding === Encoding.BASE64URL) return base64Encode(this.serialize(), true)
    return badArgument('encoding', `Unknown encoding: ${encoding}`)
  }

  render(format: FormatType = Format.SVG, options: RenderOptions = {}): string {
    return format === Format.SVG
      ? renderSVG(this.#strokes, options)
      : badArgument('format', `Unknown format: ${format}`)
  }

  getInternals(): SignatureV1Internals {
    this.#internals ??= new SignatureV1Internals(this.#strokes)
    return this.#internals
  }
}
