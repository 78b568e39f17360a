import type { Sample } from 'paraph/core'
import { send, toPage } from './input.js'
import { frames } from './stage.js'

/** Decodes an image, optionally at another size. */
export async function pixelsOf(source: string | Blob, width?: number, height?: number): Promise<ImageData> {
  const image = new Image()
  image.src = typeof source === 'string' ? source : URL.createObjectURL(source)
  await image.decode()
  const context = new OffscreenCanvas(width ?? image.width, height ?? image.height).getContext('2d')!
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height)
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height)
}

export const svgUrl = (svg: string) => `data:image/svg+xml,${encodeURIComponent(svg)}`

/** What the user sees in this frame's viewport. */
async function screenshot(): Promise<ImageData> {
  await frames()
  const corner = toPage({ x: 0, y: 0 })
  const clip = {
    ...corner,
    width: toPage({ x: innerWidth, y: 0 }).x - corner.x,
    height: toPage({ x: 0, y: innerHeight }).y - corner.y,
    scale: 1,
  }
  const { data } = (await send('Page.captureScreenshot', { clip, optimizeForSpeed: true })) as { data: string }
  return pixelsOf(`data:image/png;base64,${data}`, innerWidth, innerHeight)
}

export const bitmapOf = (canvas: HTMLCanvasElement) =>
  canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)

export const colorAt = ({ data, width }: ImageData, x: number, y: number) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4),
]

/** The pixels that are plainly red. */
export function redInk({ data, width }: ImageData) {
  const spots: Sample[] = []
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] > 80 && data[at] - data[at + 1] > 80 && data[at] - data[at + 2] > 80) {
      spots.push({ x: ((at / 4) % width) + 0.5, y: Math.floor(at / 4 / width) + 0.5 })
    }
  }
  const extreme = (pick: typeof Math.min, axis: 'x' | 'y') =>
    spots.reduce((most, spot) => pick(most, spot[axis]), spots[0]?.[axis])
  const [left, right, top, bottom] = [
    extreme(Math.min, 'x'),
    extreme(Math.max, 'x'),
    extreme(Math.min, 'y'),
    extreme(Math.max, 'y'),
  ]
  return {
    spots,
    count: spots.length,
    ...{ left, right, top, bottom, width: right - left + 1, height: bottom - top + 1 },
    /** How far the nearest ink is from a point. */
    from: ({ x, y }: Sample) =>
      spots.reduce((least, spot) => Math.min(least, Math.hypot(spot.x - x, spot.y - y)), Infinity),
  }
}

export const inkOnScreen = async () => redInk(await screenshot())
