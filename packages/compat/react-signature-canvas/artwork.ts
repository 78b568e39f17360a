import type { Stroke } from 'paraph/core'
import { BLANK } from 'paraph/core/internal'
import { paintPicture, paintSignature, type Loading, type Picture } from 'paraph/core/render/internal'
import { fillBehind, paintPlainly, type Context, type Scale } from './context.js'

/** How ink meets what is under it. Apps set this on the context to make an eraser or a highlighter. */
export type Blend = Pick<Context, 'globalCompositeOperation' | 'globalAlpha'>

/** A stroke on the canvas. Without a blend it is plain ink. */
export interface Mark {
  readonly stroke: Stroke
  readonly blend?: Blend | undefined
}

/** A picture from `fromDataURL`. Its frame starts at the top left corner. */
export interface Placed {
  readonly loading: Loading
  frame: Picture
  /** The part of the frame that was on the canvas, which must stay in view. */
  shown: Picture
  /** Whether it keeps its shape inside the frame, or is stretched over it. */
  readonly isFitted: boolean
}

/** A canvas's pixels after an app painted on it. They hold the background, the pictures and the first marks. */
export interface Snapshot {
  readonly pixels: HTMLCanvasElement
  readonly zoom: Scale
  readonly markCount: number
}

/** All that it takes to paint a canvas again. Lengths are in the px of `toData()`. */
export interface Artwork {
  background: string
  pictures: Placed[]
  marks: Mark[]
  snapshot?: Snapshot | undefined
  /** The canvas's pixels for each px. */
  zoom: Scale
}

/** The blend that an app has set, if any. */
export function blendOf({ globalCompositeOperation, globalAlpha }: Context): Blend | undefined {
  if (globalCompositeOperation === 'source-over' && globalAlpha === 1) return undefined
  return { globalCompositeOperation, globalAlpha }
}

/** The factor, 1 at most, that brings all of the artwork inside `box`. */
export function shrinkToFit({ marks, pictures, snapshot }: Artwork, box: Picture): number {
  let scale = 1
  function include(x: number, y: number): void {
    // Ink may end a fraction of a px past the edge that it was drawn up to.
    if (x > box.width + 1) scale = Math.min(scale, box.width / x)
    if (y > box.height + 1) scale = Math.min(scale, box.height / y)
  }
  for (const { stroke } of marks) for (const { x, y } of stroke.points) include(x, y)
  for (const { shown } of pictures) include(shown.width, shown.height)
  if (snapshot) include(snapshot.pixels.width / snapshot.zoom.x, snapshot.pixels.height / snapshot.zoom.y)
  return scale
}

export function paintMarks(context: Context, marks: readonly Mark[], zoom: Scale): void {
  for (const { stroke, blend } of marks) {
    paintPlainly(context, () => {
      context.scale(zoom.x, zoom.y)
      Object.assign(context, blend)
      paintSignature(context, { ...BLANK, strokes: [stroke] }, {}, '#000')
    })
  }
}

export function paintPlaced(context: Context, { loading, frame, isFitted }: Placed, zoom: Scale): void {
  const { picture } = loading
  if (!picture) return
  paintPlainly(context, () => {
    context.scale(zoom.x, zoom.y)
    if (isFitted) paintPicture(context, picture, frame)
    else context.drawImage(picture, 0, 0, frame.width, frame.height)
  })
}

/** Paints the artwork on what the canvas has, but for the background, which goes behind that. */
export function paintArtwork(context: Context, { background, pictures, marks, snapshot, zoom }: Artwork): void {
  if (snapshot) {
    paintPlainly(context, () => {
      context.scale(zoom.x / snapshot.zoom.x, zoom.y / snapshot.zoom.y)
      context.drawImage(snapshot.pixels, 0, 0)
      // A larger canvas has room beside the snapshot, which needs the background.
      context.beginPath()
      context.rect(0, 0, snapshot.pixels.width, snapshot.pixels.height)
      context.setTransform(1, 0, 0, 1, 0, 0)
      context.rect(0, 0, context.canvas.width, context.canvas.height)
      context.clip('evenodd')
      fillBehind(context, background)
    })
  } else {
    fillBehind(context, background)
    for (const placed of pictures) paintPlaced(context, placed, zoom)
  }
  paintMarks(context, marks.slice(snapshot?.markCount), zoom)
}
