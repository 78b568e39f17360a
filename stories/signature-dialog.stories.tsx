import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignatureDialog, type SignaturePadProps } from 'paraph'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, screen, waitFor } from 'storybook/test'
import { example, liveSourceOf, narrow, padControls } from './docs.js'
import { Delivery } from './examples/dialog-in-modal.js'
import inModal from './examples/dialog-in-modal.tsx?raw'
import { muiTheme } from './mui-theme.js'

/**
 * A field that is a button showing the signature. It opens a pad in a modal dialog, and only OK changes the value.
 * On a phone the pad lies along the screen's long side. The props are those of `SignaturePad`.
 */
const meta: Meta<SignaturePadProps> = {
  title: 'Components/SignatureDialog',
  tags: ['autodocs'],
  component: SignatureDialog,
  decorators: [narrow],
  argTypes: padControls,
}
export default meta

export const Basic: StoryObj<SignaturePadProps> = {
  args: { name: 'signature', label: 'Signature', required: true },
  parameters: liveSourceOf('SignatureDialog'),
}

/** Once there is a signature, the button shows it. */
export const Signed: StoryObj<SignaturePadProps> = {
  args: { label: 'Signature', defaultValue: sampleSignature() },
  parameters: liveSourceOf('SignatureDialog'),
}

export const Open: StoryObj<SignaturePadProps> = {
  args: Basic.args,
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Add signature'))
    await expect(await screen.findByRole('application')).toBeVisible()
  },
}

/** It opens above another library's modal, here MUI's, and leaves that one open. */
export const InAnotherModal: StoryObj = {
  name: 'In another modal',
  render: () => <Delivery />,
  decorators: [muiTheme],
  parameters: { ...example(inModal), bare: true },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Confirm the delivery'))
    await userEvent.click(await screen.findByText('Add signature'))
    await sign(await screen.findByRole('application'))
    await userEvent.click(screen.getByText('OK'))
    await waitFor(() => expect(screen.getByText('Confirm')).toBeEnabled())
  },
}
