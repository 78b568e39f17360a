import type { SignatureError } from '../model/errors.js'
import { BLANK, isBlank, pictureUrlOf, type Signature } from '../model/signature.js'
import type { Picture } from '../render/paint.js'
import { loadPicture, notLoaded, type Loading } from '../render/pictures.js'
import type { Scene } from '../surface/scene.js'
import { createSurface, type Surface } from '../surface/surface.js'
import { fitInk, wholeSheet, type Viewport } from '../surface/viewport.js'
import { sheetOf, type Gesture } from './gesture.js'

/** What a pad shows, and on which canvas. */
export interface Display {
  /** The canvas's size in CSS px, or that of a pad with none. */
  box(): Picture
  viewport(): Viewport
  /** The viewport that a signature gets when a stroke is begun on it. */
  viewportFor(signature: Signature): Viewport
  /** Whether the sheet is always shown whole, and never grows. */
  hasFixedSheet(): boolean
  pictures(): { image?: Loading; background?: Loading }
  /** Why the signature's picture cannot be shown. */
  imageError(): SignatureError | undefined
  /** Lets the next viewport be chosen afresh, for ink that has nothing to do with the last. */
  forgetViewport(): void
  repaint(): void
  /** Shows the samples that were added to the stroke under way. */
  extend(gesture: Gesture): void
  attach(canvas: HTMLCanvasElement): Surface
  detach(): void
}

/** Makes the surface that shows a scene on a canvas. */
export type SurfaceFactory = (canvas: HTMLCanvasElement, getScene: () => Scene) => Surface

/** What a display shows. */
export interface DisplaySource {
  signature(): Signature
  gesture(): Gesture | undefined
  backgroundImage(): string | undefined
  /** Sizes and paints the canvas in the pad's place. It also does its own fitting, so strokes stay in CSS px. */
  customSurface: SurfaceFactory | undefined
  failed(error: SignatureError): void
}

export function createDisplay(source: DisplaySource): Display {
  let surface: Surface | undefined
  let image: Loading | undefined
  let background: Loading | undefined
  let failure: { loading: Loading; error: SignatureError } | undefined
  let last: { box: Picture; sheet: Picture; viewport: Viewport } | undefined

  const box = (): Picture => surface?.box() ?? BLANK
  const hasFixedSheet = (): boolean => !!source.backgroundImage()

  function shownSignature(): Signature {
    const base = source.gesture()?.base
    // Drawing replaces a typed name or an image, and shows so from the first touch.
    return base && base.kind !== 'drawn' ? BLANK : (base ?? source.signature())
  }

  const shownSheet = (): Picture => source.gesture()?.sheet ?? sheetOf(shownSignature(), box())

  function fit(signature: Signature, sheet: Picture): Viewport {
    if (source.customSurface) return { x: 0, y: 0, scale: 1 }
    const size = box()
    const previous = last?.box.width === size.width && last.box.height === size.height ? last : undefined
    if (previous?.sheet === sheet) return previous.viewport
    const mayCrop = signature.kind === 'drawn' && !isBlank(signature) && !hasFixedSheet()
    const fitted = mayCrop ? fitInk(size, signature, previous?.viewport) : wholeSheet(size, sheet)
    last = { box: size, sheet, viewport: fitted }
    return fitted
  }

  const viewport = (): Viewport => fit(shownSignature(), shownSheet())

  function scene(): Scene {
    return {
      signature: shownSignature(),
      sheet: shownSheet(),
      viewport: viewport(),
      wet: source.gesture()?.wet,
      image: image?.picture,
      background: background?.picture,
    }
  }

  function onPictureSettled(loading: Loading): void {
    if (loading !== image && loading !== background) return
    if (loading.picture) return surface?.paint()
    const error = notLoaded(loading === image ? 'signature' : 'background')
    if (loading === image) failure = { loading, error }
    source.failed(error)
  }

  return {
    box,
    viewport,
    viewportFor: (signature) => fit(signature, sheetOf(signature, box())),
    hasFixedSheet,
    pictures: () => ({ image, background }),
    imageError: () => (failure?.loading === image ? failure?.error : undefined),
    forgetViewport() {
      last = undefined
    },
    repaint() {
      const signature = source.signature()
      const url = pictureUrlOf(signature)
      if (url !== image?.url) image = undefined
      if (!surface) return
      image = loadPicture(url, image, onPictureSettled)
      background = loadPicture(source.backgroundImage(), background, onPictureSettled)
      surface.paint()
    },
    extend: ({ wet }) => surface?.extend(wet),
    attach(canvas) {
      surface = (source.customSurface ?? createSurface)(canvas, scene)
      return surface
    },
    detach() {
      surface?.stop()
      surface = undefined
    },
  }
}
