import type { Stroke } from 'paraph/core'
import { BLANK } from 'paraph/core/internal'
import type { Picture } from 'paraph/core/render/internal'
import { watchCanvas, type Surface, type WetInk } from 'paraph/core/surface/internal'
import {
  blendOf,
  paintArtwork,
  paintMarks,
  paintPlaced,
  shrinkToFit,
  type Artwork,
  type Mark,
  type Placed,
} from './artwork.js'
import { copyCanvas, scaleBetween, type Context, type Scale } from './context.js'
import { shareCanvas } from './shared-canvas.js'
import { createSizer, type SizeProps } from './sizer.js'
import { createWetLayer } from './wet-layer.js'

/**
 * The drop-in's canvas. As in the original, ink goes on top of whatever is there, and the app may paint too.
 * Unlike there, a record is kept from which a resized canvas is painted again.
 */
export interface Board {
  readonly artwork: Readonly<Artwork>
  /** The size in CSS px, or in pixels for a canvas that has never been shown. */
  size(): Picture
  /** The width and height that the canvas would have in the original. */
  nominalSize(): Picture
  /** The canvas's pixels for each unit that the app paints in. */
  contextScale(): Scale
  /** Changes whenever the app paints, or wipes what it painted. */
  appRevision(): number
  /** How often the app has set the size. */
  resizeCount(): number
  setSizeProps(props: SizeProps): void
  /** Catches up with the layout, the background colour and what the app has done. */
  refresh(): void
  /** Refreshes, and gives the context for reading pixels, if there is one. */
  read(): Context | undefined
  /** Starts again with the background and these marks. */
  reset(marks: Mark[]): void
  /** Adds a finished stroke, given in CSS px. */
  addStroke(stroke: Stroke): Mark
  setPictures(pictures: Placed[]): void
  /** Shows a picture that has loaded. */
  showPicture(placed: Placed): void
  /** What a pad draws through, until it is stopped. */
  connect(getWet: () => WetInk | undefined): Surface
}

const UNMEASURED_BOX = { x: 0, y: 0, zoom: 1, width: BLANK.width, height: BLANK.height }

export function createBoard(canvas: HTMLCanvasElement, getBackground: () => string): Board {
  const view = canvas.ownerDocument.defaultView
  const artwork: Artwork = { background: getBackground(), pictures: [], marks: [], zoom: { x: 1, y: 1 } }
  let getWet: (() => WetInk | undefined) | undefined
  /** The canvas has pixels of the app's that the artwork lacks. */
  let needsSnapshot = false
  /** The app has set the size, and the artwork is not back yet. */
  let isWiped = false
  let appRevision = 0
  let resizeCount = 0

  const shared = shareCanvas(canvas, {
    tookContext() {
      if (shared.quietly(sizer.handOver) && !isWiped) repaint()
    },
    resized(side) {
      sizer.noteResized(side)
      dropAppPainting()
      // The app has yet to set the other side and scale the context.
      if (!isWiped) queueMicrotask(() => refresh())
      isWiped = true
    },
    willPaint(coversAll) {
      wetLayer.lift()
      needsSnapshot = true
      appRevision++
      // Ink that the app has cleared away must not come back at a resize.
      if (coversAll && !isWiped) Object.assign(artwork, { marks: [], pictures: [], snapshot: undefined })
    },
  })
  const sizer = createSizer(canvas, shared.context)
  const wetLayer = createWetLayer(shared)

  const size = (): Picture => sizer.box() ?? canvas
  const pixelsPerCssPx = (): Scale => scaleBetween(size(), canvas)

  function dropAppPainting(): void {
    if (needsSnapshot || artwork.snapshot) appRevision++
    needsSnapshot = false
    artwork.snapshot = undefined
    wetLayer.forget()
  }

  function takeSnapshot(): void {
    wetLayer.lift()
    artwork.snapshot = { pixels: copyCanvas(canvas), zoom: artwork.zoom, markCount: artwork.marks.length }
    needsSnapshot = false
  }

  function showWet(): void {
    const wet = getWet?.()
    const context = shared.context()
    if (wet && context) wetLayer.show(wet, pixelsPerCssPx(), blendOf(context))
  }

  /** Fits the artwork to the canvas, and paints it over what is there. */
  function paintOver(): void {
    const { width, height } = size()
    // With nothing drawn on it, a picture is free to fill a new size.
    if (!artwork.marks.length && !artwork.snapshot) {
      const frame = { width, height }
      for (const placed of artwork.pictures) if (placed.isFitted) Object.assign(placed, { frame, shown: frame })
    }
    const shrink = shrinkToFit(artwork, size())
    const { x, y } = pixelsPerCssPx()
    artwork.zoom = { x: x * shrink, y: y * shrink }
    shared.paint((context) => paintArtwork(context, artwork))
    showWet()
  }

  function repaint(): void {
    wetLayer.forget()
    shared.paint((context) => context.clearRect(0, 0, canvas.width, canvas.height))
    paintOver()
  }

  function adoptAppSize(): void {
    shared.quietly(() => {
      sizer.handOver()
      sizer.adopt()
    })
    isWiped = false
    resizeCount++
    paintOver()
  }

  function refresh(snapped?: ResizeObserverSize): void {
    shared.poll()
    if (isWiped) adoptAppSize()
    if (needsSnapshot) takeSnapshot()
    // Under the app's own painting, a new background has to wait for clear(), as it does in the original.
    const hasNewBackground = artwork.background !== getBackground() && !artwork.snapshot
    if (hasNewBackground) artwork.background = getBackground()
    const wasRefitted = shared.quietly(() => sizer.fit(snapped))
    if (wasRefitted || hasNewBackground) repaint()
  }

  // jsdom has no such class, and complains when asked for a context that it lacks.
  if (view?.CanvasRenderingContext2D) shared.open()

  return {
    artwork,
    size,
    nominalSize: sizer.nominal,
    contextScale() {
      const transform = shared.context()?.getTransform()
      return { x: transform?.a || 1, y: transform?.d || 1 }
    },
    appRevision: () => appRevision,
    resizeCount: () => resizeCount,
    setSizeProps(props) {
      // React has just set the attributes, which is no resizing by the app.
      shared.poll()
      isWiped = false
      dropAppPainting()
      shared.quietly(() => {
        sizer.setProps(props)
        sizer.fit()
      })
      repaint()
    },
    refresh: () => refresh(),
    read() {
      if (shared.open()) repaint()
      refresh()
      return shared.context()
    },
    reset(marks) {
      refresh()
      dropAppPainting()
      Object.assign(artwork, { background: getBackground(), pictures: [], marks })
      repaint()
    },
    addStroke(drawn) {
      refresh()
      const context = shared.context()
      const x = pixelsPerCssPx().x / artwork.zoom.x
      const y = pixelsPerCssPx().y / artwork.zoom.y
      const points = drawn.points.map((point) => ({
        ...point,
        x: point.x * x,
        y: point.y * y,
        width: (point.width ?? drawn.width!) * Math.sqrt(x * y),
      }))
      const mark = { stroke: { ...drawn, points }, blend: context && blendOf(context) }
      artwork.marks.push(mark)
      shared.paint((plain) => paintMarks(plain, [mark], artwork.zoom))
      return mark
    },
    setPictures(pictures) {
      artwork.pictures = pictures
    },
    showPicture(placed) {
      refresh()
      if (!artwork.snapshot) return repaint()
      wetLayer.lift()
      shared.paint((context) => paintPlaced(context, placed, artwork.zoom))
      needsSnapshot = true
    },
    connect(wetOf) {
      getWet = wetOf
      const canWatch = !!view?.CanvasRenderingContext2D && !!view.ResizeObserver && !!view.matchMedia
      const unwatch = canWatch ? watchCanvas(canvas, view, refresh, repaint) : undefined
      return {
        box: () => sizer.box() ?? UNMEASURED_BOX,
        check: () => refresh(),
        paint() {
          wetLayer.lift()
          showWet()
        },
        extend: showWet,
        stop: () => unwatch?.(),
      }
    },
  }
}
