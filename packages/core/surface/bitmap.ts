import type { Vector } from '../geometry/vector.js'
import { offsetsCountBorder } from '../input/samples.js'
import { MAX_SIDE } from '../model/limits.js'

/** A canvas's content box in CSS px, before transforms. `x` and `y` are a pointer's offsets at its corner. */
export interface Box extends Vector {
  readonly width: number
  readonly height: number
  /** The product of CSS `zoom` on it and its ancestors. */
  readonly zoom: number
}

type Size = Pick<Box, 'width' | 'height'>

/** Safari on iOS refuses a larger canvas. */
const MAX_BITMAP_PIXELS = 16_777_216

/** A transform that enlarges the canvas gets more pixels, within these bounds. */
const LEAST_ENLARGEMENT = 1.02
const MOST_ENLARGEMENT = 4

/** For WebKit, which has no `currentCSSZoom`. */
function zoomOf(element: Element | undefined): number {
  if (!element) return 1
  return (
    (+getComputedStyle(element).zoom || 1) * zoomOf(element.parentElement ?? (element.getRootNode() as ShadowRoot).host)
  )
}

/** Measures a canvas. A hidden one has no width or height. */
export function contentBox(
  canvas: HTMLCanvasElement,
  view: Window & typeof globalThis,
  style: CSSStyleDeclaration,
): Box {
  const px = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0
  const frame = (side: string): number =>
    style.boxSizing === 'border-box' ? px(`padding-${side}`) + px(`border-${side}-width`) : 0
  function corner(side: 'left' | 'top'): number {
    const border = canvas.clientWidth && px(`border-${side}-width`)
    return px(`padding-${side}`) + (border && offsetsCountBorder(view) ? border : 0)
  }
  return {
    zoom: canvas.clientWidth && (canvas.currentCSSZoom || zoomOf(canvas)),
    x: corner('left'),
    y: corner('top'),
    width: canvas.clientWidth && px('width') - frame('left') - frame('right'),
    height: canvas.clientHeight && px('height') - frame('top') - frame('bottom'),
  }
}

/** A layout may go by the size of the bitmap, as in a table or with no CSS size, and would then grow without end. */
function resizeBitmap(
  canvas: HTMLCanvasElement,
  style: CSSStyleDeclaration,
  { width, height }: Size,
  pins: boolean,
): void {
  const bitmap = { width: canvas.width, height: canvas.height }
  const before = { width: style.width, height: style.height }
  const movedSides = (): ('width' | 'height')[] =>
    (['width', 'height'] as const).filter((side) => Math.abs(parseFloat(style[side]) - parseFloat(before[side])) >= 1)
  canvas.width = width
  canvas.height = height
  if (!movedSides().length) return
  // From now on it goes by the size that the bitmap had, and can still follow its container.
  if (style.containIntrinsicSize && !pins) {
    canvas.style.contain = 'size'
    canvas.style.containIntrinsicSize = `${bitmap.width}px ${bitmap.height}px`
    if (style.aspectRatio.startsWith('auto ')) canvas.style.aspectRatio = `${bitmap.width}/${bitmap.height}`
  }
  // Safari before 17 can only be given a fixed size.
  for (const side of movedSides()) canvas.style[side] = before[side]
}

/**
 * Gives the canvas one pixel for each on screen, and returns its box, or nothing while it is hidden.
 * `snapped` is the browser's own count of those pixels, which depends on where the canvas lies. With `pins`, a canvas
 * that takes its bitmap's size is held by its `width` and `height` styles, which the caller can undo.
 */
export function fitBitmap(
  canvas: HTMLCanvasElement,
  view: Window & typeof globalThis,
  snapped?: ResizeObserverSize,
  { pins = false } = {},
): Box | undefined {
  const style = view.getComputedStyle(canvas)
  const box = contentBox(canvas, view, style)
  if (!(box.width >= 1 && box.height >= 1)) return
  const outer = canvas.getBoundingClientRect()
  const enlarged = Math.min(outer.width / canvas.offsetWidth, outer.height / canvas.offsetHeight)
  const ratio = Math.min(
    view.devicePixelRatio * (enlarged > LEAST_ENLARGEMENT ? Math.min(enlarged, MOST_ENLARGEMENT) : 1),
    MAX_SIDE / Math.max(box.width, box.height),
    Math.sqrt(MAX_BITMAP_PIXELS / (box.width * box.height)),
  )
  // Under device emulation the browser's count is at the wrong ratio.
  const pixels = (side: number, count = 0): number =>
    (Math.abs(count - side * ratio) < 1 ? count : Math.round(side * ratio)) || 1
  const width = pixels(box.width, snapped?.inlineSize)
  const height = pixels(box.height, snapped?.blockSize)
  if (canvas.width !== width || canvas.height !== height) resizeBitmap(canvas, style, { width, height }, pins)
  return box
}
