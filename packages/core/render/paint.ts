import { segmentsOf } from '../geometry/curve.js'
import { sizeOf, TEXT_BASELINE, TEXT_SIZE } from '../geometry/extent.js'
import { traceOutline, type PathSink } from '../geometry/outline.js'
import type { Signature } from '../model/signature.js'
import { DEFAULT_FONT, rasterFrameOf, type RenderOptions } from './frame.js'

/** A decoded image. */
export interface Picture {
  readonly width: number
  readonly height: number
}

/** What the painter needs of a 2D context, in a browser or on a server. */
export interface Brush extends PathSink {
  fillStyle: unknown
  font: string
  textAlign: string
  beginPath(): void
  fill(): void
  fillRect(x: number, y: number, width: number, height: number): void
  fillText(text: string, x: number, y: number, maxWidth: number): void
  drawImage(image: Picture, x: number, y: number, width: number, height: number): void
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void
}

/** The decoded images that a painting needs. */
export interface Pictures {
  image?: Picture
  background?: Picture
}

/** A context ignores a colour it does not know, so the fallback goes first. */
export function dip(brush: Brush, color: string | undefined, fallback: string): void {
  brush.fillStyle = fallback
  if (color) brush.fillStyle = color
}

/** Draws a picture as large as fits, centred and undistorted. */
export function paintPicture(brush: Brush, picture: Picture | undefined, { width, height }: Picture): void {
  if (!picture) return
  // An SVG with only a view box may report no size.
  const aspect = picture.width / picture.height || width / height
  const fitted = Math.min(height, width / aspect)
  brush.drawImage(picture, (width - fitted * aspect) / 2, (height - fitted) / 2, fitted * aspect, fitted)
}

/** Draws a signature in its own px. Ink with no colour gets `inkColor`. */
export function paintSignature(
  brush: Brush,
  signature: Signature,
  options: RenderOptions,
  inkColor: string,
  image?: Picture,
): void {
  if (signature.kind === 'image') paintPicture(brush, image, signature)
  else if (signature.kind === 'typed') {
    const { width } = sizeOf(signature)
    dip(brush, options.strokeColor ?? signature.color, inkColor)
    // As with colours, a font list that does not parse is ignored.
    brush.font = `${TEXT_SIZE}px cursive`
    brush.font = `${TEXT_SIZE}px ${options.font ?? signature.font ?? DEFAULT_FONT}`
    brush.textAlign = 'center'
    brush.fillText(signature.text, width / 2, TEXT_BASELINE, width)
  } else {
    for (const stroke of signature.strokes) {
      dip(brush, options.strokeColor ?? stroke.color, inkColor)
      brush.beginPath()
      traceOutline(brush, segmentsOf(stroke, options), options.lineCap)
      brush.fill()
    }
  }
}

/** Paints a whole export on the context that `open` makes, once its size is known to be within the limits. */
export function paintExport<Context extends Brush>(
  signature: Signature,
  options: RenderOptions & { type?: string },
  pictures: Pictures,
  open: (width: number, height: number) => Context,
): Context {
  const frame = rasterFrameOf(signature, options)
  const [width, height] = [Math.round(frame.width), Math.round(frame.height)]
  const brush = open(width, height)
  // JPEG has no transparency, and encoders make it black.
  for (const color of [options.type === 'image/jpeg' && '#fff', options.backgroundColor]) {
    if (!color) continue
    dip(brush, color, 'transparent')
    brush.fillRect(0, 0, width, height)
  }
  brush.setTransform(frame.scale, 0, 0, frame.scale, frame.x, frame.y)
  paintPicture(brush, pictures.background, sizeOf(signature))
  paintSignature(brush, signature, options, '#000', pictures.image)
  return brush
}
