import { SignatureError } from 'paraph/core'
import { toBase64, toUtf8 } from 'paraph/core/codec/internal'
import { BLANK, fail } from 'paraph/core/internal'
import { checkReadback, element, svgParts } from 'paraph/core/render/internal'
import type { Artwork, Mark } from './artwork.js'
import { copyCanvas, fillBehind, type Context } from './context.js'
import { DEFAULTS } from './options.js'

export const SVG = 'image/svg+xml'

/** A canvas's pixels as a data URL. */
export function rasterDataURL(canvas: HTMLCanvasElement, type?: string, quality?: number): string {
  let source = canvas
  if (type === 'image/jpeg') {
    // JPEG has no transparency, and encoders make it black.
    source = copyCanvas(canvas)
    const context = source.getContext('2d') as Context | null
    if (context?.getTransform) fillBehind(context, '#fff')
  }
  // A test's canvas has no layout, and its made-up pixels would fail the check.
  if (canvas.ownerDocument.documentElement.getClientRects().length) checkReadback()
  let dataUrl: string | null
  try {
    dataUrl = source.toDataURL(type, quality)
  } catch (cause) {
    throw new SignatureError('export-failed', `The canvas cannot be read: ${cause}`, { cause })
  }
  return dataUrl ?? fail('export-failed', `There is no canvas here. Ask for '${SVG}', or mock the canvas.`)
}

function vectorShapes({ background, pictures }: Artwork, marks: readonly Mark[]): string[] {
  const strokes = marks.map(({ stroke }) => stroke)
  const { ink } = svgParts({ ...BLANK, strokes }, { contentFit: false }, '#000000')
  const paper = background === DEFAULTS.backgroundColor ? [] : [{ width: '100%', height: '100%', fill: background }]
  return [
    ...paper.map((attributes) => element('rect', attributes)),
    ...pictures.map(({ loading, frame, isFitted }) =>
      element('image', { ...frame, href: loading.url, ...(!isFitted && { preserveAspectRatio: 'none' }) }),
    ),
    ...ink.map(({ name, attributes }) => element(name, attributes)),
  ]
}

/** The marks as an SVG of `size` CSS px, over the artwork's background and pictures. */
export function svgDataURL(
  canvas: HTMLCanvasElement,
  size: { width: number; height: number },
  artwork: Artwork,
  marks: readonly Mark[],
): string {
  const view = { width: canvas.width / artwork.zoom.x, height: canvas.height / artwork.zoom.y }
  // Paths cannot erase, and an SVG that is shown as an image fetches nothing.
  const needsPixels =
    marks.some(({ blend }) => blend) || artwork.pictures.some(({ loading }) => !/^data:/i.test(loading.url))
  const shapes = needsPixels
    ? [element('image', { ...view, href: rasterDataURL(canvas), preserveAspectRatio: 'none' })]
    : vectorShapes(artwork, marks)
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: size.width,
    height: size.height,
    viewBox: `0 0 ${view.width} ${view.height}`,
  }
  return `data:${SVG};base64,${toBase64(toUtf8(element('svg', attributes, shapes.join(''))))}`
}
