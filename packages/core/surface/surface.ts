import { BLANK, type Signature } from '../model/signature.js'
import { fitBitmap, type Box } from './bitmap.js'
import { isDark } from './color.js'
import { paletteOf, type Palette } from './palette.js'
import { meanColor } from './picture-color.js'
import { paintScene, patchScene, type PaintTarget, type Scene } from './scene.js'
import { createSketcher, type SketchLine } from './sketch.js'
import { watchTheme } from './theme.js'
import { watchCanvas } from './watch.js'
import type { WetInk } from './wet-ink.js'

/** A canvas that stays sharp and repaints itself from the scene. */
export interface Surface {
  /** The content box, as last seen. */
  box(): Box
  /** Looks at the layout and the colours again, and repaints if they changed. */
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
  const canWatch = canPaint && !!view.ResizeObserver && !!view.matchMedia
  let context: PaintTarget['context'] | null
  let box: Box = { x: 0, y: 0, zoom: 1, width: BLANK.width, height: BLANK.height }
  let bitmap = { width: 0, height: 0 }
  let palette: Palette = { ink: '#000' }
  let paletteBackground: Scene['background']
  let sketchLine: SketchLine | undefined
  let paintedLook = ''
  let fontLoadedFor: Signature | undefined
  let snapped: ResizeObserverSize | undefined

  function readPalette(background: Scene['background']): void {
    paletteBackground = background
    if (!theme) {
      palette = { ink: view?.getComputedStyle(canvas).color || palette.ink }
      return
    }
    palette = paletteOf(canvas, theme.isPrinting(), meanColor(background))
    const isOnDark = isDark(palette.backdrop ?? 1)
    theme.listenForPrint(isOnDark)
    // A copy that is made for printing, as by react-to-print, has only the bitmap and the style sheets to go by.
    canvas.toggleAttribute('data-light-ink', isOnDark && !background)
  }

  function check(count = snapped): void {
    if (!view) return
    snapped = count
    box = fitBitmap(canvas, view, snapped) ?? box
    bitmap = { width: canvas.width, height: canvas.height }
    readPalette(paletteBackground)
    const look = JSON.stringify([box, bitmap, palette])
    if (look === paintedLook) return
    paintedLook = look
    draw()
  }

  function draw(painter = paintScene): void {
    if (canPaint) context ??= canvas.getContext('2d') as PaintTarget['context'] | null
    if (!context) {
      // Nothing was painted, so the next check tries again.
      paintedLook = ''
      return
    }
    const scene = getScene()
    if (scene.background !== paletteBackground) readPalette(scene.background)
    const { x, y, scale } = scene.viewport
    const scaleX = (scale * bitmap.width) / box.width
    const scaleY = (scale * bitmap.height) / box.height
    const target = { context, palette, scaleX, scaleY, left: x, top: y }
    context.save()
    painter(target, scene)
    const { signature } = scene
    if (signature.kind === 'typed' && !signature.outlines && signature !== fontLoadedFor) {
      fontLoadedFor = signature
      // A canvas does not repaint by itself when a web font arrives.
      canvas.ownerDocument.fonts?.load(context.font, signature.text).then(paint, paint)
    }
    context.restore()
    sketchLine = scene.wet && createSketcher(target, scene.wet.color)
  }

  function extend(wet: WetInk): void {
    if (!sketchLine || !wet.sketch(sketchLine)) draw(patchScene)
  }

  const paint = (): void => draw()
  const theme = canWatch ? watchTheme(canvas, check) : undefined
  const unwatch = canWatch ? watchCanvas(canvas, view, check, paint) : undefined
  return {
    box: () => box,
    check,
    paint,
    extend,
    stop() {
      theme?.stop()
      unwatch?.()
    },
  }
}
