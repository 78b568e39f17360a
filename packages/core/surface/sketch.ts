import type { InkSample } from '../ink/width.js'
import { colorOnScreen, type PaintTarget } from './scene.js'

export type SketchLine = (from: InkSample, to: InkSample) => void

/** Readies the context for plain lines of ink. Translucent ink gets none, as it would show where they overlap. */
export function createSketcher(target: PaintTarget, color: string | undefined): SketchLine | undefined {
  const { context, scaleX, scaleY, left, top, palette } = target
  context.strokeStyle = palette.ink
  context.strokeStyle = colorOnScreen(target, color) ?? palette.ink
  // The context gives a colour back in a standard form, which has an alpha only when that is below 1.
  if (/rgba|\//.test(context.strokeStyle)) return
  context.lineCap = 'round'
  return (from, to) => {
    context.lineWidth = ((from.width + to.width) / 2) * scaleX
    context.beginPath()
    context.moveTo((from.x - left) * scaleX, (from.y - top) * scaleY)
    context.lineTo((to.x - left) * scaleX, (to.y - top) * scaleY)
    context.stroke()
  }
}
