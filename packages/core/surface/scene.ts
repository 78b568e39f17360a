import type { Segment } from '../geometry/curve.js'
import { traceOutline } from '../geometry/outline.js'
import { BLANK, type Signature } from '../model/signature.js'
import {
  setFillColor,
  paintPicture,
  paintSignature,
  type PaintContext,
  type Picture,
  type Pictures,
} from '../render/paint.js'
import type { Mark } from './marks.js'
import { visibleColor, type Palette } from './palette.js'
import { tintFor } from './picture-color.js'
import { placeOnPad } from './placement.js'
import type { Viewport } from './viewport.js'
import type { WetInk } from './wet-ink.js'

/** What the canvas shows. */
export interface Scene extends Pictures {
  signature: Signature
  /** The size that the ink's coordinates belong to. */
  sheet: Picture
  viewport: Viewport
  wet?: WetInk
}

/** A context, its pixels for each of the sheet's px, and the place on the sheet that is at its corner. */
export interface PaintTarget {
  context: CanvasRenderingContext2D & PaintContext
  scaleX: number
  scaleY: number
  left: number
  top: number
  palette: Palette
}

/** The colour that ink of a stored colour is shown in. */
export function colorOnScreen({ context, palette }: PaintTarget, color: string | undefined): string | undefined {
  if (!color || palette.backdrop === undefined) return color
  // The context gives any colour back in a standard form.
  setFillColor(context, color, palette.ink)
  return visibleColor(context.fillStyle as string, palette.backdrop)
}

function paintInk(target: PaintTarget, signature: Signature, image?: Picture): void {
  const { context, palette } = target
  if (signature.kind === 'drawn') {
    const strokes = signature.strokes.map((stroke) => ({ ...stroke, color: colorOnScreen(target, stroke.color) }))
    paintSignature(context, { ...signature, strokes }, {}, palette.ink)
  } else if (signature.kind === 'typed' || signature.outlines) {
    paintSignature(context, signature, { strokeColor: colorOnScreen(target, signature.color) }, palette.ink)
  } else {
    paintPicture(context, image, signature)
    const tint = tintFor(image, palette.backdrop)
    if (!tint) return
    context.globalCompositeOperation = 'source-atop'
    context.fillStyle = tint
    context.fillRect(0, 0, signature.width, signature.height)
  }
}

function enterSheet({ context, scaleX, scaleY, left, top }: PaintTarget): void {
  context.setTransform(scaleX, 0, 0, scaleY, -left * scaleX, -top * scaleY)
}

export function paintScene(target: PaintTarget, { signature, sheet, wet, image, background }: Scene): void {
  const { context, palette } = target
  const { width, height } = context.canvas
  context.clearRect(0, 0, width, height)
  enterSheet(target)
  if (signature.kind !== 'drawn') {
    const { x, y, scale } = placeOnPad(signature, sheet)
    context.translate(x, y)
    context.scale(scale, scale)
  }
  paintInk(target, signature, image)
  if (wet) {
    wet.update()
    paintInk(target, { ...BLANK, strokes: wet.strokes })
  }

  // What lies under the ink comes last, so that tinting a picture leaves it alone.
  context.globalCompositeOperation = 'destination-over'
  enterSheet(target)
  paintPicture(context, background, sheet)
  if (palette.paper) {
    context.resetTransform()
    context.fillStyle = '#fff'
    context.fillRect(0, 0, width, height)
  }
}

/** Fills pieces of strokes, joining those that follow each other. */
export function fillMarks(target: PaintTarget, marks: readonly Mark[]): void {
  const { context, palette } = target
  let joined: Segment[] = []
  marks.forEach(({ curve, stroke, order }, index) => {
    const next: Mark | undefined = marks[index + 1]
    if (!index || stroke !== marks[index - 1].stroke) context.beginPath()
    joined.push(curve)
    if (next?.stroke === stroke && next.order === order + 1) return
    traceOutline(context, joined)
    joined = []
    if (next?.stroke === stroke) return
    setFillColor(context, colorOnScreen(target, stroke.color), palette.ink)
    context.fill()
  })
}

/** Repaints only around what the pen changed. */
export function patchScene(target: PaintTarget, { sheet, wet, background }: Scene): void {
  const { context, scaleX, scaleY, left, top } = target
  const { dirty, added } = wet!.update()
  if (!added.length) return
  // Whole device pixels, or the patch's edge would show as a seam.
  const x = Math.floor((dirty.left - left) * scaleX - 1)
  const y = Math.floor((dirty.top - top) * scaleY - 1)
  const width = Math.ceil((dirty.right - left) * scaleX + 1) - x
  const height = Math.ceil((dirty.bottom - top) * scaleY + 1) - y
  const marks = wet!.marks.within({
    left: left + x / scaleX,
    top: top + y / scaleY,
    right: left + (x + width) / scaleX,
    bottom: top + (y + height) / scaleY,
  })
  // In a crowded spot the old tip is lost in the ink anyway, so the new one is only added.
  if (marks) {
    context.beginPath()
    context.rect(x, y, width, height)
    context.clip()
    context.clearRect(x, y, width, height)
  }
  enterSheet(target)
  if (marks) paintPicture(context, background, sheet)
  fillMarks(target, marks ?? added)
}
