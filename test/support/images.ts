import { createCanvas } from '@napi-rs/canvas'

/** A 120 x 40 picture of a blue bar, as a data URL. */
export function imageUrl(type: 'image/png' | 'image/jpeg' | 'image/webp' = 'image/png'): string {
  const canvas = createCanvas(120, 40)
  const context = canvas.getContext('2d')
  context.fillStyle = '#00f'
  context.fillRect(10, 15, 100, 10)
  return canvas.toDataURL(type as 'image/png')
}

/** A file as a data URL. */
export function dataUrlOf(file: Uint8Array | string, type: string): string {
  return `data:${type};base64,${Buffer.from(file).toString('base64')}`
}

/** An SVG value of 200 x 100, unless `root` says otherwise. */
export function svgValue(content: string, root = 'width="200" height="100"'): string {
  return dataUrlOf(`<svg xmlns="http://www.w3.org/2000/svg" ${root}>${content}</svg>`, 'image/svg+xml')
}
