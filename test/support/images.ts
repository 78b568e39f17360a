import { createCanvas } from '@napi-rs/canvas'

/** A 120 x 40 picture of a blue bar, as a data URL. */
export function imageUrl(type: 'image/png' | 'image/jpeg' | 'image/webp' = 'image/png'): string {
  const canvas = createCanvas(120, 40)
  const context = canvas.getContext('2d')
  context.fillStyle = '#00f'
  context.fillRect(10, 15, 100, 10)
  return canvas.toDataURL(type as 'image/png')
}
