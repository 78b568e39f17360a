import { traceContours } from '../geometry/contours.js'
import { segmentsOf, type Segment } from '../geometry/curve.js'
import { sizeOf, TEXT_BASELINE, TEXT_SIZE } from '../geometry/extent.js'
import { SEGMENTS_IN_PART, traceOutline, type LineCap, type PathSink } from '../geometry/outline.js'
import { opacityOf } from '../model/opacity.js'
import type { Signature, TypedSignature } from '../model/signature.js'
import { DEFAULT_FONT, rasterFrameOf, type RenderOptions } from './frame.js'

/** A larger layer would cost more, for each stroke, than it saves. */
const MAX_LAYER_PIXELS = 4_000_000

/** A decoded image. */
export interface Picture {
  readonly width: number
  readonly height: number
}

/** What the painter needs of a 2D context, in a browser or on a server. */
export interface PaintContext extends PathSink {
  readonly canvas: Picture
  fillStyle: unknown
  globalCompositeOperation: string
  font: string
  textAlign: string
  beginPath(): void
  fill(): void
  clearRect(x: number, y: number, width: number, height: number): void
  fillRect(x: number, y: number, width: number, height: number): void
  fillText(text: string, x: number, y: number): void
  measureText(text: string): Pick<TextMetrics, `actualBoundingBox${'Left' | 'Right' | 'Ascent' | 'Descent'}`>
  drawImage(image: Picture, x: number, y: number, width: number, height: number): void
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void
}

/** The decoded images that a painting needs. */
export interface Pictures {
  image?: Picture
  background?: Picture
}

/** A context ignores a colour it does not know, so the fallback goes first. */
export function setFillColor(context: PaintContext, color: string | undefined, fallback: string): void {
  context.fillStyle = fallback
  if (color) context.fillStyle = color
}

/** Draws a picture as large as fits, centred and undistorted. */
export function paintPicture(context: PaintContext, picture: Picture | undefined, { width, height }: Picture): void {
  if (!picture) return
  // An SVG with only a view box may report no size.
  const aspect = picture.width / picture.height || width / height
  const fitted = Math.min(height, width / aspect)
  context.drawImage(picture, (width - fitted * aspect) / 2, (height - fitted) / 2, fitted * aspect, fitted)
}

export function setNameFont(context: PaintContext, font: string = DEFAULT_FONT, size: number = TEXT_SIZE): void {
  // As with colours, a font list that does not parse is ignored.
  context.font = `${size}px cursive`
  context.font = `${size}px ${font}`
}

/** Sets a name that has no outlines. Its box is a guess, so a font that would pass that is made smaller. */
function paintName(context: PaintContext, name: TypedSignature, font: string | undefined): void {
  const { width, height } = sizeOf(name)
  context.textAlign = 'left'
  setNameFont(context, font)
  const metrics = context.measureText(name.text)
  const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = metrics
  const excess = Math.max(
    1,
    (left + right) / (width - 2),
    metrics.actualBoundingBoxAscent / (TEXT_BASELINE - 1),
    metrics.actualBoundingBoxDescent / (height - TEXT_BASELINE - 1),
  )
  setNameFont(context, font, TEXT_SIZE / excess)
  context.fillText(name.text, (width + (left - right) / excess) / 2, TEXT_BASELINE)
}

/** A rasteriser's time grows with the square of the edges in one fill, so a long stroke is filled in parts. */
function fillInParts(context: PaintContext, segments: readonly Segment[], cap: LineCap | undefined): void {
  context.beginPath()
  traceOutline(context, segments, cap, () => {
    context.fill()
    context.beginPath()
  })
}

/** Fills a long stroke of translucent ink, whose parts would show where they overlap. */
type FillTranslucent = (segments: readonly Segment[]) => void

/** Draws a signature in its own px. Ink with no colour gets `inkColor`. */
export function paintSignature(
  context: PaintContext,
  signature: Signature,
  options: RenderOptions,
  inkColor: string,
  image?: Picture,
  fillTranslucent?: FillTranslucent,
): void {
  if (signature.kind !== 'drawn') {
    setFillColor(context, options.strokeColor ?? signature.color, inkColor)
    if (signature.outlines) {
      context.beginPath()
      traceContours(context, signature.outlines)
      context.fill()
    } else if (signature.kind === 'typed') paintName(context, signature, options.font ?? signature.font)
    else paintPicture(context, image, signature)
  } else {
    for (const stroke of signature.strokes) {
      const color = options.strokeColor ?? stroke.color
      const segments = segmentsOf(stroke, options)
      setFillColor(context, color, inkColor)
      if (segments.length <= SEGMENTS_IN_PART || opacityOf(color ?? inkColor) === 1) {
        fillInParts(context, segments, options.lineCap)
      } else if (fillTranslucent) fillTranslucent(segments)
      else {
        context.beginPath()
        traceOutline(context, segments, options.lineCap)
        context.fill()
      }
    }
  }
}

/** Paints a whole export on the context that `open` makes, once its size is known to be within the limits. */
export function paintExport<Context extends PaintContext>(
  signature: Signature,
  options: RenderOptions & { type?: string },
  pictures: Pictures,
  open: (width: number, height: number) => Context,
): Context {
  const frame = rasterFrameOf(signature, options)
  const [width, height] = [Math.round(frame.width), Math.round(frame.height)]
  const context = open(width, height)
  // JPEG has no transparency, and encoders make it black.
  for (const color of [options.type === 'image/jpeg' && '#fff', options.backgroundColor]) {
    if (!color) continue
    setFillColor(context, color, 'transparent')
    context.fillRect(0, 0, width, height)
  }
  const enterSheet = (on: PaintContext): void => on.setTransform(frame.scale, 0, 0, frame.scale, frame.x, frame.y)
  const enterOutput = (on: PaintContext): void => on.setTransform(1, 0, 0, 1, 0, 0)
  let layer: Context | undefined

  /** The parts go on a layer in solid ink, which is then coloured as one. */
  function fillThroughLayer(segments: readonly Segment[]): void {
    layer ??= open(width, height)
    layer.clearRect(0, 0, width, height)
    layer.globalCompositeOperation = 'source-over'
    layer.fillStyle = '#000'
    enterSheet(layer)
    fillInParts(layer, segments, options.lineCap)
    enterOutput(layer)
    layer.globalCompositeOperation = 'source-in'
    layer.fillStyle = context.fillStyle
    layer.fillRect(0, 0, width, height)
    enterOutput(context)
    context.drawImage(layer.canvas, 0, 0, width, height)
    enterSheet(context)
  }

  enterSheet(context)
  paintPicture(context, pictures.background, sizeOf(signature))
  paintSignature(
    context,
    signature,
    options,
    '#000',
    pictures.image,
    width * height <= MAX_LAYER_PIXELS ? fillThroughLayer : undefined,
  )
  return context
}
