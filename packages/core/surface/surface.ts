import type { Segment } from '../geometry/curve.js'
import { sizeOf } from '../geometry/extent.js'
import { traceOutline } from '../geometry/outline.js'
import { MAX_SIDE } from '../model/limits.js'
import { BLANK, type Signature } from '../model/signature.js'
import { dip, paintPicture, paintSignature, type Brush, type Picture, type Pictures } from '../render/paint.js'
import { fitBitmap, type Box } from './bitmap.js'
import type { Mark, Rectangle } from './marks.js'
import { watchCanvas } from './watch.js'
import type { WetInk } from './wet-ink.js'

/** What the canvas shows. */
export interface Scene extends Pictures {
  signature: Signature
  /** The size that the ink's coordinates belong to. It sits in the top left corner, as large as fits. */
  sheet: Picture
  wet?: WetInk
}

/** A canvas that stays sharp and repaints itself from the scene. */
export interface Surface {
  /** The content box, as last seen. */
  box(): Box
  /** Looks at the layout and the colour again, and repaints if they changed. */
  check(): void
  paint(): void
  /** Repaints only around what the pen changed. */
  patch(change: ReturnType<WetInk['update']>): void
  stop(): void
}

/** A pad's size in whole px, so that its value does not depend on fractions of layout. */
export function wholeSize({ width, height }: Picture): Picture {
  return { width: Math.min(Math.round(width), MAX_SIDE), height: Math.min(Math.round(height), MAX_SIDE) }
}

/** How much `content` is enlarged to fit a pad. */
export function fitScale(box: Picture, content: Picture): number {
  return Math.min(Math.round(box.width) / content.width, Math.round(box.height) / content.height)
}

export function createSurface(canvas: HTMLCanvasElement, getScene: () => Scene): Surface {
  const view = canvas.ownerDocument.defaultView
  // jsdom has no layout and no context, and complains when asked for one.
  const canPaint = !!view?.CanvasRenderingContext2D
  let box: Box = { x: 0, y: 0, width: BLANK.width, height: BLANK.height }
  let inkColor = '#000'
  let painted = ''
  let snapped: ResizeObserverSize | undefined

  function check(count = snapped): void {
    if (!view) return
    box = fitBitmap(canvas, view, (snapped = count)) ?? box
    inkColor = view.getComputedStyle(canvas).color || inkColor
    const state = [box.width, box.height, canvas.width, canvas.height, inkColor].join()
    if (painted !== (painted = state)) paint()
  }

  /** Runs `draw` with the context set to the sheet's px. */
  function withBrush(
    draw: (context: CanvasRenderingContext2D & Brush, scene: Scene, toPixels: [number, number]) => void,
  ): void {
    const context = canPaint && (canvas.getContext('2d') as (CanvasRenderingContext2D & Brush) | null)
    // With no context nothing was painted, so the next check tries again.
    if (!context) return void (painted = '')
    const scene = getScene()
    const scale = fitScale(box, scene.sheet)
    context.save()
    draw(context, scene, [(scale * canvas.width) / box.width, (scale * canvas.height) / box.height])
    context.restore()
  }

  function paint(): void {
    withBrush((context, { signature, sheet, wet, image, background }, toPixels) => {
      context.clearRect(0, 0, canvas.width, canvas.height)
      context.scale(...toPixels)
      paintPicture(context, background, sheet)
      if (signature.kind !== 'drawn') {
        const size = sizeOf(signature)
        const scale = Math.min(fitScale(sheet, size), signature.kind === 'typed' ? 1 : Infinity)
        context.transform(
          scale,
          0,
          0,
          scale,
          (sheet.width - size.width * scale) / 2,
          (sheet.height - size.height * scale) / 2,
        )
      }
      paintSignature(context, signature, {}, inkColor, image)
      if (wet) paintSignature(context, { ...BLANK, strokes: wet.strokes }, {}, inkColor)
    })
  }

  function fillMarks(brush: Brush, marks: readonly Mark[]): void {
    let joined: Segment[] = []
    marks.forEach(({ curve, stroke, order }, index) => {
      const next: Mark | undefined = marks[index + 1]
      if (stroke !== marks[index - 1]?.stroke) brush.beginPath()
      joined.push(curve)
      if (next?.stroke === stroke && next.order === order + 1) return
      traceOutline(brush, joined)
      joined = []
      if (next?.stroke === stroke) return
      dip(brush, stroke.color, inkColor)
      brush.fill()
    })
  }

  function patch({ removed, added }: ReturnType<WetInk['update']>): void {
    if (!added.length) return
    withBrush((context, { sheet, wet, background }, toPixels) => {
      // Whole device pixels, or the patch's edge would show as a seam.
      const edges = [0, 1, 2, 3].map((side) => {
        const outward = side < 2 ? -1 : 1
        const farthest = [...removed, ...added].reduce(
          (most, { box }) => Math.max(most, outward * box[side]),
          -Infinity,
        )
        return outward * Math.ceil(farthest * toPixels[side % 2] + 1)
      })
      const marks = wet!.marks.within(edges.map((edge, side) => edge / toPixels[side % 2]) as unknown as Rectangle)
      // In a crowded spot the old tip is lost in the ink anyway, so the new one is only added.
      if (marks) {
        const area = [edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]] as const
        context.beginPath()
        context.rect(...area)
        context.clip()
        context.clearRect(...area)
      }
      context.scale(...toPixels)
      if (marks) paintPicture(context, background, sheet)
      fillMarks(context, marks ?? added)
    })
  }

  const stop = canPaint && view.ResizeObserver ? watchCanvas(canvas, view, check, paint) : () => {}
  return { box: () => box, check, paint, patch, stop }
}
