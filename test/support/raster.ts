import { createCanvas, loadImage } from '@napi-rs/canvas'

/** Decodes an image, or rasterises an SVG document, in Node. */
export async function rasterOf(image: string | Uint8Array) {
  const picture = await loadImage(Buffer.from(image))
  const context = createCanvas(picture.width, picture.height).getContext('2d')
  context.drawImage(picture, 0, 0)
  return context.getImageData(0, 0, picture.width, picture.height)
}
