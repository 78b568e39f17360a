import type { Segment } from '../geometry/curve.js'
import { sizeOf } from '../geometry/extent.js'
import { traceOutline } from '../geometry/outline.js'
import { BLANK, type Signature } from '../model/signature.js'
import { dip, paintPicture, paintSignature, type Brush, type Picture, type Pictures } from '../render/paint.js'
import type { Mark } from './marks.js'
import type { WetInk } from './wet-ink.js'

/** What the canvas shows. */
export interface Scene extends Pictures {
  signature: Signature
  /** The size that the ink's coordinates belong to. It sits in the top left corner, as large as fits. */
  sheet: Picture
  wet?: WetInk
}

/** A context, its pixels for each of the sheet's px, and the colour of ink that has none. */
export interface Easel {
  context: CanvasRenderingContext2D & Brush
  scaleX: number
  scaleY: number
  inkColor: string
}

/** How much `content` is enlarged to fit a pad. */
export function fitScale(box: Picture, content: Picture): number {
  return Math.min(Math.round(box.width) / content.width, Math.round(box.height) / content.height)
}

export function paintScene({ context, scaleX, scaleY, inkColor }: Easel, scene: Scene): void {
  const { signature, sheet, wet } = scene
  context.clearRect(0, 0, context.canvas.width, context.canvas.height)
  context.scale(scaleX, scaleY)
  paintPicture(context, scene.background, sheet)
  if (signature.kind !== 'drawn') {
    const size = sizeOf(signature)
    const scale = Math.min(fitScale(sheet, size), signature.kind === 'typed' ? 1 : Infinity)
    context.translate((sheet.width - size.width * scale) / 2, (sheet.height - size.height * scale) / 2)
    context.scale(scale, scale)
  }
  paintSignature(context, signature, {}, inkColor, scene.image)
  if (!wet) return
  wet.update()
  paintSignature(context, { ...BLANK, strokes: wet.strokes }, {}, inkColor)
}

function fillMarks({ context, inkColor }: Easel, marks: readonly Mark[]): void {
  let joined: Segment[] = []
  marks.forEach(({ curve, stroke, order }, index) => {
    const next: Mark | undefined = marks[index + 1]
    if (!index || stroke !== marks[index - 1].stroke) context.beginPath()
    joined.push(curve)
    if (next?.stroke === stroke && next.order === order + 1) return
    traceOutline(context, joined)
    joined = []
    if (next?.stroke === stroke) return
    dip(context, stroke.color, inkColor)
    context.fill()
  })
}

/** Repaints only around what the pen changed. */
export function patchScene(easel: Easel, { sheet, wet, background }: Scene): void {
  const { context, scaleX, scaleY } = easel
  const { dirty, added } = wet!.update()
  if (!added.length) return
  // Whole device pixels, or the patch's edge would show as a seam.
  const x = Math.floor(dirty.left * scaleX - 1)
  const y = Math.floor(dirty.top * scaleY - 1)
  const width = Math.ceil(dirty.right * scaleX + 1) - x
  const height = Math.ceil(dirty.bottom * scaleY + 1) - y
  const marks = wet!.marks.within({
    left: x / scaleX,
    top: y / scaleY,
    right: (x + width) / scaleX,
    bottom: (y + height) / scaleY,
  })
  // In a crowded spot the old tip is lost in the ink anyway, so the new one is only added.
  if (marks) {
    context.beginPath()
    context.rect(x, y, width, height)
    context.clip()
    context.clearRect(x, y, width, height)
  }
  context.scale(scaleX, scaleY)
  if (marks) paintPicture(context, background, sheet)
  fillMarks(easel, marks ?? added)
}
