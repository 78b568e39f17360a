import type { InkSample } from '../ink/width.js'
import type { Easel } from './scene.js'

export type SketchLine = (from: InkSample, to: InkSample) => void

/** Readies the context for plain lines of ink. Translucent ink gets none, as it would show where they overlap. */
export function createSketcher({ context, scaleX, scaleY, inkColor }: Easel, color = inkColor): SketchLine | undefined {
  context.strokeStyle = inkColor
  context.strokeStyle = color
  // The context gives a colour back in a standard form, which has an alpha only when that is below 1.
  if (/rgba|\//.test(context.strokeStyle)) return
  context.lineCap = 'round'
  return (from, to) => {
    context.lineWidth = ((from.width + to.width) / 2) * scaleX
    context.beginPath()
    context.moveTo(from.x * scaleX, from.y * scaleY)
    context.lineTo(to.x * scaleX, to.y * scaleY)
    context.stroke()
  }
}
