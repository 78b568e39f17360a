import type { Image, SKRSContext2D } from '@napi-rs/canvas'
import type { CanvasLibrary } from '../canvas.js'
import { checkGlyphs } from '../font.js'
import type { Bitmap, Look, Mark, Outline, Text, TextRun } from './scene.js'
import { multiply, type Matrix } from './transform.js'

/** Text is set at this size and scaled, since fonts measure coarsely at the tiny sizes that some view boxes need. */
const FONT_SIZE = 100

/** What marks are painted with. `view` maps the picture's px to the canvas. */
export interface Painter {
  library: CanvasLibrary
  context: SKRSContext2D
  view: Matrix
  bitmaps: Map<Bitmap, Image>
}

/** The bitmaps among marks, which must be decoded before painting. */
export function bitmapsIn(marks: Mark[]): Bitmap[] {
  return marks.flatMap((mark) => {
    if (mark.kind === 'clipped') return bitmapsIn(mark.marks)
    return mark.kind === 'bitmap' ? [mark] : []
  })
}

function trace({ context, view }: Painter, { matrix, segments }: Outline): void {
  context.setTransform(...multiply(view, matrix))
  context.beginPath()
  for (const { kind, points } of segments) {
    const [x, y] = points
    if (kind === 'move') context.moveTo(x, y)
    else if (kind === 'line') context.lineTo(x, y)
    else if (kind === 'curve') context.bezierCurveTo(x, y, points[2], points[3], points[4], points[5])
    else context.closePath()
  }
}

function paintLook(context: SKRSContext2D, look: Look, draw: { fill(): void; stroke(): void }): void {
  // A context ignores a colour that it does not know, so SVG's own default is set first.
  function fill(): void {
    if (!look.fill) return
    context.fillStyle = 'black'
    context.fillStyle = look.fill.color
    context.globalAlpha = look.fill.opacity
    draw.fill()
  }
  function stroke(): void {
    const pen = look.stroke
    if (!pen) return
    context.strokeStyle = 'transparent'
    context.strokeStyle = pen.color
    context.globalAlpha = pen.opacity
    context.lineWidth = pen.width
    context.lineCap = pen.cap
    context.lineJoin = pen.join
    context.miterLimit = pen.miterLimit
    context.setLineDash(pen.dashes)
    context.lineDashOffset = pen.dashOffset
    draw.stroke()
  }
  for (const step of look.strokeFirst ? [stroke, fill] : [fill, stroke]) step()
}

/** Sets a run's font, and gives the run's width. */
function selectFont(context: SKRSContext2D, run: TextRun): number {
  context.font = `${FONT_SIZE}px serif`
  context.font = `${run.variant} ${FONT_SIZE}px ${run.family}`
  context.letterSpacing = `${(run.letterSpacing * FONT_SIZE) / run.size}px`
  context.textBaseline = run.baseline
  return (context.measureText(run.text).width * run.size) / FONT_SIZE
}

function paintRun({ context }: Painter, run: TextRun, matrix: Matrix, left: number, y: number): void {
  const scale = run.size / FONT_SIZE
  context.setTransform(...multiply(matrix, [scale, 0, 0, scale, left, y]))
  // The cost of dashes round letters is not counted, so their outline is solid.
  const stroke = run.stroke && { ...run.stroke, width: run.stroke.width / scale, dashes: [] }
  paintLook(
    context,
    { ...run, stroke },
    { fill: () => context.fillText(run.text, 0, 0), stroke: () => context.strokeText(run.text, 0, 0) },
  )
}

function paintText(painter: Painter, { matrix, chunks }: Text): void {
  const { context, library, view } = painter
  let [x, y] = [0, 0]
  context.textAlign = 'left'
  for (const chunk of chunks) {
    const runs = chunk.runs.filter((run) => run.text && run.size > 0)
    const forward = chunk.direction === 'rtl' ? -1 : 1
    context.direction = chunk.direction
    const length = runs.reduce((sum, run) => sum + selectFont(context, run), 0)
    x = (chunk.x ?? x) - forward * length * chunk.anchor
    y = chunk.y ?? y
    for (const run of runs) {
      checkGlyphs(library, run.text, run.family)
      const start = x + run.dx
      x = start + forward * selectFont(context, run)
      y += run.dy
      paintRun(painter, run, multiply(view, matrix), Math.min(start, x), y)
    }
  }
}

export function paintMarks(painter: Painter, marks: Mark[]): void {
  const { context, view, bitmaps } = painter
  for (const mark of marks) {
    if (mark.kind === 'text') paintText(painter, mark)
    else if (mark.kind === 'shape') {
      trace(painter, mark)
      paintLook(context, mark, { fill: () => context.fill(mark.rule), stroke: () => context.stroke() })
    } else if (mark.kind === 'bitmap') {
      context.setTransform(...multiply(view, mark.matrix))
      context.globalAlpha = mark.opacity
      context.drawImage(bitmaps.get(mark)!, 0, 0, mark.image.width, mark.image.height)
    } else {
      context.save()
      trace(painter, mark.outline)
      context.clip(mark.outline.rule)
      paintMarks(painter, mark.marks)
      context.restore()
    }
  }
}
