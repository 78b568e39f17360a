import { checkColor, element } from 'paraph/core/internal'
import { DEFAULT_SPLINE_TENSION, V1_CANVAS_HEIGHT, V1_CANVAS_WIDTH, type Point, type Stroke } from './constants.js'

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

const MIN_SPAN = 20

/** The middle of the points along one axis, and how far they reach. */
function spanOf(points: readonly Point[], axis: keyof Point): [middle: number, size: number] {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    points.reduce((most, point) => pick(most, point[axis]), points[0][axis]),
  )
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

/** As in autopen, what is not a colour gives way to the default. */
function colorOr(color: string | undefined, fallback: string): string {
  try {
    checkColor(color, 'color')
    return color ?? fallback
  } catch {
    return fallback
  }
}

export function renderSVG(strokes: readonly Stroke[], options: RenderOptions): string {
  const { width = V1_CANVAS_WIDTH, height = V1_CANVAS_HEIGHT, strokeWidth = 2, backgroundColor } = options
  const { spline = true, splineTension = DEFAULT_SPLINE_TENSION, contentFit = true, contentPadding = 0.05 } = options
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
  if (backgroundColor) shapes.unshift(element('rect', { width, height, fill: colorOr(backgroundColor, 'none') }))
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
    shapes.join(''),
  )
}
