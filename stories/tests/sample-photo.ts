import { toPaths } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'

/** A stand-in for a photo: blue ink on tinted paper that darkens toward one corner. */
async function samplePhoto(): Promise<File> {
  const canvas = new OffscreenCanvas(1600, 1200)
  const context = canvas.getContext('2d')!
  const paper = context.createLinearGradient(0, 0, canvas.width, canvas.height)
  paper.addColorStop(0, '#f3ecd6')
  paper.addColorStop(1, '#9b9582')
  context.fillStyle = paper
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.translate(280, 380)
  context.rotate(-0.05)
  context.scale(2, 2)
  context.fillStyle = '#1f3a9e'
  for (const { d } of toPaths(sampleSignature()).paths) context.fill(new Path2D(d))
  return new File([await canvas.convertToBlob({ type: 'image/jpeg' })], 'signature.jpg', { type: 'image/jpeg' })
}

/** Drops that photo on the field in `story`, which shows Upload. */
export async function dropSamplePhoto(story: HTMLElement): Promise<void> {
  const dataTransfer = new DataTransfer()
  dataTransfer.items.add(await samplePhoto())
  story.querySelector('.paraph-canvas')!.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
}
