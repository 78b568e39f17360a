import type { PaintContext, Picture } from 'paraph/core/render/internal'

export type Context = CanvasRenderingContext2D & PaintContext

/** A factor for each axis. */
export interface Scale {
  readonly x: number
  readonly y: number
}

/** What an app may have set on a context, and a new size resets. */
const STYLES = [
  'fillStyle',
  'strokeStyle',
  'lineWidth',
  'lineCap',
  'lineJoin',
  'font',
  'textAlign',
  'textBaseline',
  'globalAlpha',
  'globalCompositeOperation',
] as const

export const scaleBetween = (from: Picture, to: Picture): Scale => ({
  x: to.width / from.width,
  y: to.height / from.height,
})

/** A context's styles, ready for `Object.assign`. */
export function stylesOf(context: Context): object {
  return Object.fromEntries(STYLES.map((name) => [name, context[name]]))
}

/** Paints in the canvas's own pixels, whatever the app has set on the context, and leaves that as it was. */
export function paintPlainly(context: Context, paint: (context: Context) => void): void {
  context.save()
  context.setTransform(1, 0, 0, 1, 0, 0)
  context.globalAlpha = 1
  context.globalCompositeOperation = 'source-over'
  context.shadowColor = 'transparent'
  if (context.filter) context.filter = 'none'
  try {
    paint(context)
  } finally {
    context.restore()
  }
}

/** Fills a whole canvas behind what it shows. */
export function fillBehind(context: Context, color: string): void {
  paintPlainly(context, () => {
    context.globalCompositeOperation = 'destination-over'
    // A context ignores a colour that it does not know.
    context.fillStyle = 'transparent'
    context.fillStyle = color
    context.fillRect(0, 0, context.canvas.width, context.canvas.height)
  })
}

/** A new, empty canvas in the same document as `canvas`. */
export function blankCanvas(canvas: HTMLCanvasElement, { width, height }: Picture): HTMLCanvasElement {
  return Object.assign(canvas.ownerDocument.createElement('canvas'), { width, height })
}

export function copyCanvas(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const copy = blankCanvas(canvas, canvas)
  copy.getContext('2d')?.drawImage(canvas, 0, 0)
  return copy
}
