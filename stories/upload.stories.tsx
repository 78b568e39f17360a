import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { upload } from 'paraph/upload'
import { expect, fn, waitFor } from 'storybook/test'
import { dropSamplePhoto } from './sample-photo.js'

const meta = {
  title: 'Upload',
  component: SignaturePad,
  args: { label: 'Signature', onChange: fn() },
  render: (args) => <SignaturePad {...args} methods={[upload(), 'draw', 'type']} />,
} satisfies Meta<typeof SignaturePad>
export default meta

/** Try a photo of your own. It does not leave the browser. */
export const YourPhoto: StoryObj<typeof meta> = {}

/** A photo that has been chosen. Its ink is the value, and can still be adjusted. */
export const SamplePhoto: StoryObj<typeof meta> = {
  async play({ args, canvas, canvasElement }) {
    await dropSamplePhoto(canvasElement)
    await waitFor(() => expect(canvas.getByRole('button', { name: 'Use this signature' })).toBeVisible(), {
      timeout: 20_000,
    })
    await expect(args.onChange).toHaveBeenCalledOnce()
  },
}
