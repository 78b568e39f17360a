import { checkColor, MAX_SIDE } from 'paraph/core/internal'
import { element } from 'paraph/core/render/internal'
import { DEFAULT_SPLINE_TENSION, V1_CANVAS_HEIGHT, V1_CANVAS_WIDTH, type Point, type Stroke } from './constants.js'
import { badArgument } from './errors.js'

/** autopen's render options. Sizes are in the output's px. */
export interface RenderOptions {
  readonly width?: number | undefined
  readonly height?: number | undefined
  readonly strokeWidth?: number | undefined
  readonly strokeColor?: string | undefined
  readonly spline?: boolean | undefined
  readonly splineTension?: number | undefined
  readonly backgroundColor?: string | null | undefined
  readonly contentFit?: boolean | undefined
  readonly contentPadding?: number | undefined
}

/** Smaller ink is fitted as if it were this size, so that a dot does not fill the picture. */
const MIN_SPAN = 20
const DEFAULT_STROKE_WIDTH = 2
const DEFAULT_PADDING = 0.05

/** The middle of the points along one axis, and how far they reach. */
function spanOf(points: readonly Point[], axis: keyof Point): [middle: number, size: number] {
  const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity)
  const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)
  return [(low + high) / 2, Math.max(MIN_SPAN, high - low)]
}

/** autopen's spline is the uniform Catmull-Rom, where Paraph's is centripetal. */
function pathData(points: Stroke, tension: number | undefined): string {
  const at = (index: number): Point => points[Math.max(0, Math.min(points.length - 1, index))]
  const place = (index: number, lean = 0): string =>
    (['x', 'y'] as const)
      .map((axis) => (at(index)[axis] + ((at(index + 1)[axis] - at(index - 1)[axis]) * lean) / 3).toFixed(2))
      .join(' ')
  const step = (index: number): string =>
    tension === undefined || points.length < 3
      ? `L ${place(index)}`
      : `C ${place(index - 1, tension)}, ${place(index, -tension)}, ${place(index)}`
  return points.map((_, index) => (index ? step(index) : `M ${place(0)}`)).join(' ')
}

/** As in autopen, what is not a colour gives way to the default, and a browser has the last word on what is one. */
function colorOr(color: unknown, fallback: string): string {
  if (typeof color !== 'string' || /[<>"';\\]/.test(color)) return fallback
  if (typeof CSS !== 'undefined' && typeof CSS.supports === 'function') {
    return CSS.supports('color', color) ? color : fallback
  }
  try {
    checkColor(color, 'color')
    return color
  } catch {
    return fallback
  }
}

function checkSizes(width: number, height: number, strokeWidth: number): void {
  if (![width, height, strokeWidth].every(Number.isFinite)) {
    badArgument('dimensions', 'Render dimensions must be finite numbers')
  }
  const got = `(got ${width}×${height})`
  if (Math.min(width, height) <= 0) badArgument('dimensions', `Render dimensions must be positive ${got}`)
  if (strokeWidth < 0) badArgument('strokeWidth', `Stroke width must be non-negative (got ${strokeWidth})`)
  if (Math.max(width, height) > MAX_SIDE) {
    badArgument('dimensions', `Render dimensions exceed maximum of ${MAX_SIDE} ${got}`)
  }
}

function checkShape(tension: number, padding: number): void {
  if (!Number.isFinite(tension) || tension < 0 || tension > 1) {
    badArgument('splineTension', `Spline tension must be from 0 to 1 (got ${tension})`)
  }
  if (!Number.isFinite(padding) || padding < 0 || padding >= 0.5) {
    badArgument('contentPadding', `Content padding must be from 0 to under 0.5 (got ${padding})`)
  }
}

/** Draws strokes of the stored space as an SVG document. */
export function renderSVG(strokes: readonly Stroke[], options: RenderOptions): string {
  const { width = V1_CANVAS_WIDTH, height = V1_CANVAS_HEIGHT, strokeWidth = DEFAULT_STROKE_WIDTH } = options
  const { spline = true, splineTension = DEFAULT_SPLINE_TENSION } = options
  const { contentFit = true, contentPadding = DEFAULT_PADDING, backgroundColor = null } = options
  checkSizes(width, height, strokeWidth)
  checkShape(splineTension, contentPadding)
  const color = colorOr(options.strokeColor, '#000000')
  const all = strokes.flat()
  const fit = contentFit && all.length > 0
  const [x, spanX] = fit ? spanOf(all, 'x') : [V1_CANVAS_WIDTH / 2, V1_CANVAS_WIDTH]
  const [y, spanY] = fit ? spanOf(all, 'y') : [V1_CANVAS_HEIGHT / 2, V1_CANVAS_HEIGHT]
  const scale = Math.min(width / spanX, height / spanY) * (fit ? 1 - 2 * contentPadding : 1)
  const line = {
    fill: 'none',
    stroke: color,
    'stroke-width': strokeWidth,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  }

  const shapes = strokes.map((stroke) => {
    const points = stroke.map((point) => ({
      x: width / 2 + (point.x - x) * scale,
      y: height / 2 + (point.y - y) * scale,
    }))
    return points.length > 1
      ? element('path', { d: pathData(points, spline ? splineTension : undefined), ...line })
      : element('circle', { cx: points[0].x, cy: points[0].y, r: strokeWidth / 2, fill: color })
  })
  if (backgroundColor !== null) {
    shapes.unshift(element('rect', { width, height, fill: colorOr(backgroundColor, '#ffffff') }))
  }
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
    shapes.join(''),
  )
}
