import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignatureDialog, type SignaturePadProps } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { example, liveSourceOf, padControls, propsOf } from '../frame/parameters.js'
import { Delivery } from '../examples/dialog-in-modal.js'
import inModal from '../examples/dialog-in-modal.tsx?raw'
import { muiTheme } from '../frame/mui-theme.js'

/**
 * A field that is a button showing the signature. It opens a pad in a modal dialog, and only OK changes the value.
 * On a phone the dialog fills the screen. The props are those of `SignaturePad`.
 */
const meta: Meta<SignaturePadProps> = {
  title: 'Components/SignatureDialog',
  tags: ['autodocs'],
  component: SignatureDialog,
  argTypes: padControls,
  render: (args, context) => (
    <form method="post">
      <SignatureDialog {...propsOf(args, context)} />
      <button type="submit">Send</button>
    </form>
  ),
}
export default meta

export const Basic: StoryObj<SignaturePadProps> = {
  args: { name: 'signature', label: 'Signature', required: true },
  parameters: liveSourceOf('SignatureDialog'),
}

/** Once there is a signature, the button shows it. */
export const Signed: StoryObj<SignaturePadProps> = {
  args: { name: 'signature', label: 'Signature', defaultValue: sampleSignature() },
  parameters: liveSourceOf('SignatureDialog'),
}

/** It opens above another library's modal, here MUI's, and leaves that one open. */
export const InAnotherModal: StoryObj = {
  name: 'In another modal',
  ...example(Delivery, inModal, { bare: true }),
  decorators: [muiTheme],
}
