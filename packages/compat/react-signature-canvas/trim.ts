import { blankCanvas, copyCanvas, fillBehind, type Context } from './context.js'

/** Each pixel's four bytes as one number. A transparent pixel is 0. */
function pixelsOf(canvas: HTMLCanvasElement): Uint32Array {
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
  return new Uint32Array(data.buffer)
}

function pixelOfColor(canvas: HTMLCanvasElement, color: string): number {
  const swatch = blankCanvas(canvas, { width: 1, height: 1 })
  fillBehind(swatch.getContext('2d') as Context, color)
  return pixelsOf(swatch)[0]
}

/** A copy of a canvas without the margin that is transparent, or has only the background colour. */
export function trimCanvas(canvas: HTMLCanvasElement, background: string): HTMLCanvasElement {
  // Reading from a copy keeps the browser from moving the pad's own canvas off the GPU.
  const copy = copyCanvas(canvas)
  const paper = pixelOfColor(canvas, background)
  const ink = { left: Infinity, top: Infinity, right: -1, bottom: -1 }
  const { width } = copy
  pixelsOf(copy).forEach((pixel, index) => {
    if (!pixel || pixel === paper) return
    const x = index % width
    const y = Math.floor(index / width)
    ink.left = Math.min(ink.left, x)
    ink.right = Math.max(ink.right, x)
    ink.top = Math.min(ink.top, y)
    ink.bottom = y
  })
  // These are the sizes that the original gives an empty pad.
  if (ink.right < 0) return paper ? copy : blankCanvas(canvas, { width: 1, height: 1 })
  const trimmed = blankCanvas(canvas, { width: ink.right - ink.left + 1, height: ink.bottom - ink.top + 1 })
  trimmed.getContext('2d')!.drawImage(copy, -ink.left, -ink.top)
  return trimmed
}
