import type { Picture } from 'paraph/core/render/internal'
import { contentBox, fitBitmap, type Box } from 'paraph/core/surface/internal'
import { stylesOf, type Context } from './context.js'
import { SIDES, type Side } from './shared-canvas.js'

/** The `width` and `height` of `canvasProps`. */
export type SizeProps = { [Name in Side]?: number | string | undefined }

/**
 * Decides how many pixels a canvas has. It has one for each on screen, until the app takes its context or sets its
 * size: from then on it has those that the app expects.
 */
export interface Sizer {
  /** The content box, as last seen. There is none until the canvas is shown. */
  box(): Box | undefined
  /** The width and height that the canvas would have in react-signature-canvas. */
  nominal(): Picture
  /** Takes new props. The canvas needs a repaint. */
  setProps(props: SizeProps): void
  /** Notes that the app has set a side. */
  noteResized(side: Side): void
  /** Gives a canvas of a fixed size the pixels that its props name, and says whether that wiped it. */
  handOver(): boolean
  /** Lays out the canvas for the size that the app has given it. */
  adopt(): void
  /** Follows the layout, and says whether the canvas needs a repaint. */
  fit(snapped?: ResizeObserverSize): boolean
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1

export function createSizer(canvas: HTMLCanvasElement, getContext: () => Context | undefined): Sizer {
  const view = canvas.ownerDocument.defaultView
  /** The inline sizes that keep a canvas with no CSS size from taking its bitmap's. */
  const pins: { [Name in Side]?: string } = {}
  const setByApp = new Set<Side>()
  let props: SizeProps = {}
  let fixed: Picture | undefined
  let box: Box | undefined
  let bitmap: Picture = { width: canvas.width, height: canvas.height }
  let fittedFor = ''
  let snapped: ResizeObserverSize | undefined
  let isHandedOver = false

  const isPinned = (side: Side): boolean => canvas.style[side] === pins[side]
  const layoutKey = (): string => JSON.stringify([box?.width, box?.height, view?.devicePixelRatio])

  function measure(): Box | undefined {
    const measured = view && contentBox(canvas, view, view.getComputedStyle(canvas))
    return measured && measured.width >= 1 && measured.height >= 1 ? measured : undefined
  }

  function pin(side: Side, length: number): void {
    canvas.style[side] = `${length}px`
    pins[side] = canvas.style[side]
  }

  function unpin(side: Side): void {
    if (isPinned(side)) canvas.style[side] = ''
    delete pins[side]
  }

  function noteBitmap(): void {
    bitmap = { width: canvas.width, height: canvas.height }
  }

  function handOver(): boolean {
    if (isHandedOver) return false
    isHandedOver = true
    if (!fixed) return false
    let wasWiped = false
    for (const side of SIDES) {
      if (setByApp.has(side) || canvas[side] === fixed[side]) continue
      canvas[side] = fixed[side]
      bitmap = { ...bitmap, [side]: fixed[side] }
      wasWiped = true
    }
    return wasWiped
  }

  /** The pixels for each CSS px that the app meant, when it set the size. */
  function intendedRatio(): number {
    const scale = getContext()?.getTransform().a ?? 1
    if (scale > 0 && scale !== 1) return scale
    // Some apps multiply the size that they measured, and leave the context alone.
    const ratio = view?.devicePixelRatio ?? 1
    const isMultiplied = (side: Side): boolean => setByApp.has(side) && !!box && isNear(canvas[side] / ratio, box[side])
    return SIDES.every(isMultiplied) ? ratio : 1
  }

  function adopt(): void {
    const ratio = intendedRatio()
    const grown = measure()
    for (const side of setByApp) {
      const tookBitmapSize = !!grown && !!box && isNear(grown[side], canvas[side]) && !isNear(grown[side], box[side])
      if (!canvas[side]) {
        // The app measured a hidden canvas.
        canvas[side] = bitmap[side]
      } else if (isPinned(side) || (ratio !== 1 && tookBitmapSize)) {
        pin(side, canvas[side] / ratio)
      }
    }
    setByApp.clear()
    noteBitmap()
    const measured = measure()
    box = measured ?? box
    fittedFor = measured ? layoutKey() : ''
  }

  function fitToScreen(window: Window & typeof globalThis): boolean {
    const context = getContext()
    const styles = context && stylesOf(context)
    const inline = { width: canvas.style.width, height: canvas.style.height }
    const fitted = fitBitmap(canvas, window, snapped, { pins: true })
    for (const side of SIDES) if (canvas.style[side] !== inline[side]) pins[side] = canvas.style[side]
    if (!fitted || SIDES.every((side) => canvas[side] === bitmap[side])) return false
    noteBitmap()
    if (context) {
      Object.assign(context, styles)
      // As in the original, an app paints in the px of a fixed size, and otherwise in CSS px.
      const { width, height } = fixed ?? fitted
      context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0)
    }
    return true
  }

  return {
    box: () => box,
    nominal: () => (fixed && !isHandedOver ? fixed : canvas),
    setProps(next) {
      const size = { width: parseInt(`${next.width}`), height: parseInt(`${next.height}`) }
      for (const side of SIDES) {
        if (size[side] > 0) canvas[side] = size[side]
        if (size[side] > 0 || props[side] !== next[side]) unpin(side)
      }
      props = next
      fixed = size.width > 0 && size.height > 0 ? size : undefined
      setByApp.clear()
      noteBitmap()
      fittedFor = ''
    },
    noteResized: (side) => setByApp.add(side),
    handOver,
    adopt,
    fit(count) {
      snapped = count ?? snapped
      const measured = measure()
      if (!view || !measured) return false
      box = measured
      const hasChanged = fittedFor !== layoutKey()
      fittedFor = layoutKey()
      if (isHandedOver && fixed) return false
      if (isHandedOver && !hasChanged) return false
      return fitToScreen(view) || hasChanged
    },
  }
}
