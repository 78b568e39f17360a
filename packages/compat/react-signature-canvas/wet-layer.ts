import { BLANK } from 'paraph/core/internal'
import { paintSignature } from 'paraph/core/render/internal'
import { fillMarks, type WetInk } from 'paraph/core/surface/internal'
import type { Blend } from './artwork.js'
import { copyCanvas, type Context, type Scale } from './context.js'
import type { SharedCanvas } from './shared-canvas.js'

/** The stroke under the pen, over whatever the canvas shows. Its tip is reshaped, so what it covers is kept. */
export interface WetLayer {
  /** Shows the stroke as it is now. `scale` is the canvas's pixels for each CSS px. */
  show(wet: WetInk, scale: Scale, blend: Blend | undefined): void
  /** Takes the stroke off the canvas. */
  lift(): void
  /** The canvas was wiped, and the stroke with it. */
  forget(): void
}

export function createWetLayer(shared: SharedCanvas): WetLayer {
  let covered: HTMLCanvasElement | undefined

  function restore(context: Context, pixels: HTMLCanvasElement): void {
    context.clearRect(0, 0, pixels.width, pixels.height)
    context.drawImage(pixels, 0, 0)
  }

  function paintWhole(context: Context, wet: WetInk, scale: Scale, blend: Blend | undefined): void {
    covered = copyCanvas(context.canvas)
    wet.update()
    context.scale(scale.x, scale.y)
    Object.assign(context, blend)
    paintSignature(context, { ...BLANK, strokes: wet.strokes }, {}, '#000')
  }

  function patch(context: Context, pixels: HTMLCanvasElement, wet: WetInk, scale: Scale, blend?: Blend): void {
    const { dirty, added } = wet.update()
    if (!added.length) return
    // Whole pixels, or the patch's edge would show as a seam.
    const left = Math.floor(dirty.left * scale.x - 1)
    const top = Math.floor(dirty.top * scale.y - 1)
    const right = Math.ceil(dirty.right * scale.x + 1)
    const bottom = Math.ceil(dirty.bottom * scale.y + 1)
    const marks = wet.marks.within({
      left: left / scale.x,
      top: top / scale.y,
      right: right / scale.x,
      bottom: bottom / scale.y,
    })
    // A crowded spot has too many marks to paint again, so the new ones are only added.
    if (marks) {
      context.beginPath()
      context.rect(left, top, right - left, bottom - top)
      context.clip()
      restore(context, pixels)
    }
    context.scale(scale.x, scale.y)
    Object.assign(context, blend)
    fillMarks({ context, palette: { ink: '#000' }, scaleX: scale.x, scaleY: scale.y, left: 0, top: 0 }, marks ?? added)
  }

  return {
    show(wet, scale, blend) {
      shared.paint((context) => {
        if (covered) patch(context, covered, wet, scale, blend)
        else paintWhole(context, wet, scale, blend)
      })
    },
    lift() {
      shared.paint((context) => {
        if (covered) restore(context, covered)
      })
      covered = undefined
    },
    forget() {
      covered = undefined
    },
  }
}
