import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { toPaths } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { upload } from 'paraph/upload'
import { expect, fn, waitFor } from 'storybook/test'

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

const meta = {
  title: 'Upload',
  component: SignaturePad,
  args: { label: 'Signature', onChange: fn() },
  render: (args) => <SignaturePad {...args} methods={[upload(), 'draw', 'type']} />,
} satisfies Meta<typeof SignaturePad>
export default meta

/** Try a photo of your own. It does not leave the browser. */
export const YourPhoto: StoryObj<typeof meta> = {}

/** A photo that has been chosen, and waits to be cropped or used. */
export const SamplePhoto: StoryObj<typeof meta> = {
  async play({ args, canvas, canvasElement }) {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(await samplePhoto())
    canvasElement.querySelector('canvas')!.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
    await waitFor(() => expect(canvas.getByRole('button', { name: 'Use this signature' })).toBeVisible(), {
      timeout: 20_000,
    })
    await expect(args.onChange).not.toHaveBeenCalled()
  },
}
