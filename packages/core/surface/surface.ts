import { BLANK, type Signature } from '../model/signature.js'
import { fitBitmap, type Box } from './bitmap.js'
import { fitScale, paintScene, patchScene, type Easel, type Scene } from './scene.js'
import { createSketcher, type SketchLine } from './sketch.js'
import { watchCanvas } from './watch.js'
import type { WetInk } from './wet-ink.js'

/** A canvas that stays sharp and repaints itself from the scene. */
export interface Surface {
  /** The content box, as last seen. */
  box(): Box
  /** Looks at the layout and the colour again, and repaints if they changed. */
  check(): void
  paint(): void
  /** Shows the samples that were added to the stroke under the pen. */
  extend(wet: WetInk): void
  stop(): void
}

export function createSurface(canvas: HTMLCanvasElement, getScene: () => Scene): Surface {
  const view = canvas.ownerDocument.defaultView
  // jsdom has no layout and no context, and complains when asked for one.
  const canPaint = !!view?.CanvasRenderingContext2D
  let context: Easel['context'] | null
  let box: Box = { x: 0, y: 0, zoom: 1, width: BLANK.width, height: BLANK.height }
  let bitmap = { width: 0, height: 0 }
  let inkColor = '#000'
  let sketchLine: SketchLine | undefined
  let painted = ''
  let lettered: Signature | undefined
  let snapped: ResizeObserverSize | undefined

  function check(count = snapped): void {
    if (!view) return
    box = fitBitmap(canvas, view, (snapped = count)) ?? box
    bitmap = { width: canvas.width, height: canvas.height }
    inkColor = view.getComputedStyle(canvas).color || inkColor
    if (painted !== (painted = JSON.stringify([box, bitmap, inkColor]))) draw()
  }

  function draw(painter = paintScene): void {
    if (canPaint) context ??= canvas.getContext('2d') as Easel['context'] | null
    // With no context nothing was painted, so the next check tries again.
    if (!context) return void (painted = '')
    const scene = getScene()
    const scale = fitScale(box, scene.sheet)
    const easel = {
      context,
      inkColor,
      scaleX: (scale * bitmap.width) / box.width,
      scaleY: (scale * bitmap.height) / box.height,
    }
    context.save()
    painter(easel, scene)
    const { signature } = scene
    // A canvas does not repaint by itself when a web font arrives.
    if (signature.kind === 'typed' && lettered !== (lettered = signature)) {
      canvas.ownerDocument.fonts?.load(context.font, signature.text).then(paint, paint)
    }
    context.restore()
    sketchLine = scene.wet && createSketcher(easel, scene.wet.color)
  }

  function extend(wet: WetInk): void {
    if (!sketchLine || !wet.sketch(sketchLine)) draw(patchScene)
  }

  const paint = (): void => draw()
  const stop = canPaint && view.ResizeObserver ? watchCanvas(canvas, view, check, paint) : () => {}
  return { box: () => box, check, paint, extend, stop }
}
