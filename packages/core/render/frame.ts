import type { CurveOptions } from '../geometry/curve.js'
import { checkDensity } from '../geometry/density.js'
import { extentOf, sizeOf } from '../geometry/extent.js'
import type { LineCap } from '../geometry/outline.js'
import { clamp } from '../geometry/vector.js'
import { fail } from '../model/errors.js'
import { checkRange, checkRaster, checkSides, MAX_PEN_WIDTH, MAX_PIXELS, MAX_SIDE } from '../model/limits.js'
import { isBlank, type Signature } from '../model/signature.js'
import { checkColor, checkText } from '../model/validate.js'

/** How a signature is drawn. Every output takes the same options. */
export interface RenderOptions extends CurveOptions {
  /** The output's width in px. With one side given, the other follows; with both, the ink is fitted and centred. */
  width?: number | undefined
  /** The output's height in px. */
  height?: number | undefined
  /** Trims to the ink; `false` shows the whole pad. Default true. */
  contentFit?: boolean | undefined
  /** The margin around trimmed ink: below 0.5, a share of the output's shorter side; from 1 up, px. Default 0.05. */
  contentPadding?: number | undefined
  /** One colour for all the ink, in place of its own. */
  strokeColor?: string | undefined
  /** Default transparent, or white in a JPEG. */
  backgroundColor?: string | undefined
  /** An image data URL to draw behind the ink, fitted to the pad. With it, `contentFit` is false by default. */
  backgroundImage?: string | undefined
  /** The shape of a stroke's two ends. Default `'round'`. */
  lineCap?: LineCap | undefined
  /** A CSS font family list for a typed name, in place of its own. */
  font?: string | undefined
  /** Puts the compact value in a PNG or an SVG, where `decode` finds it as `source`. Default false. */
  embed?: boolean | undefined
}

/** An output's size, and where the signature goes in it: output = signature * scale + (x, y). */
export interface Frame {
  width: number
  height: number
  scale: number
  x: number
  y: number
}

/** The script faces that common systems ship. */
export const DEFAULT_FONT = '"Segoe Script", "Snell Roundhand", "Dancing Script", cursive'

/** A half would leave no room for the ink. */
const MAX_MARGIN_SHARE = 0.49
const ROUNDING_ERROR = 1e-6

function checkOptions(options: RenderOptions): void {
  checkSides(options.width ?? 1, options.height ?? 1)
  checkColor(options.strokeColor, 'strokeColor')
  checkColor(options.backgroundColor ?? undefined, 'backgroundColor')
  checkText(options.font ?? '-', 'font')
  checkRange(options.contentPadding ?? 0, 'contentPadding', 0, MAX_SIDE)
  checkRange(options.strokeWidth ?? 1, 'strokeWidth', 0.01, MAX_PEN_WIDTH)
  checkRange(options.splineTension ?? 0, 'splineTension', 0, 1)
  if (!/^(round|butt|square)$/.test(options.lineCap ?? 'round'))
    fail('invalid', "lineCap must be 'round', 'butt' or 'square'.")
}

/** Checks the options and lays the output out. Ink is enlarged by no more than `maxScale`. */
export function frameOf(signature: Signature, options: RenderOptions, maxScale = Infinity): Frame {
  checkOptions(options)
  checkDensity(signature)
  const { contentFit = !options.backgroundImage, contentPadding = 0.05 } = options
  const trim = contentFit && !isBlank(signature)
  const sheet = sizeOf(signature)
  const box = trim ? extentOf(signature, options).bounds : { x: 0, y: 0, width: sheet.width, height: sheet.height }
  const marginShare = trim && contentPadding < 1 ? Math.min(contentPadding, MAX_MARGIN_SHARE) : 0
  const marginPx = trim && contentPadding >= 1 ? contentPadding : 0
  /** Both margins of `marginShare`, in the signature's own px. */
  const margins = (Math.min(box.width, box.height) * marginShare * 2) / (1 - marginShare * 2)

  const scaleToFit = (side: number | undefined, content: number): number =>
    side ? Math.max(side - 2 * marginPx, 1) / (content + margins) : Infinity
  const isNatural = !options.width && !options.height
  // With no size asked for, ink keeps its own, unless a long name or the padding would pass the limit.
  const zoom = isNatural
    ? Math.min(1, scaleToFit(MAX_SIDE, Math.max(box.width, box.height)))
    : Math.min(scaleToFit(options.width, box.width), scaleToFit(options.height, box.height))
  // A side that follows stops at the limit, and the ink is then fitted as if both had been given.
  const follow = (content: number): number =>
    clamp(trim ? Math.ceil((content + margins) * zoom + 2 * marginPx - ROUNDING_ERROR) : content * zoom, 1, MAX_SIDE)
  const width = options.width ?? follow(box.width)
  const height = options.height ?? follow(box.height)
  checkSides(width, height)

  const padding = 2 * (marginPx + marginShare * Math.min(width, height))
  const scale = isNatural
    ? zoom
    : Math.min(Math.max(width - padding, 1) / box.width, Math.max(height - padding, 1) / box.height, maxScale)
  return {
    width,
    height,
    scale,
    x: (width - box.width * scale) / 2 - box.x * scale,
    y: (height - box.height * scale) / 2 - box.y * scale,
  }
}

/** A frame within the limit on pixels. Only a size that the caller asked for in full is refused. */
export function rasterFrameOf(signature: Signature, options: RenderOptions): Frame {
  const frame = frameOf(signature, options)
  const [width, height] = [Math.round(frame.width), Math.round(frame.height)]
  const excess = (width * height) / MAX_PIXELS
  if (excess <= 1 || (options.width && options.height)) {
    checkRaster(width, height)
    return frame
  }
  const shrink = options.width || options.height ? excess : Math.sqrt(excess)
  return frameOf(signature, {
    ...options,
    width: options.width ? width : Math.floor(width / shrink),
    height: options.height ? height : Math.floor(height / shrink),
  })
}
