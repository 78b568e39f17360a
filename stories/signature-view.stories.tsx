import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignatureView, type SignatureViewProps } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { example, liveSourceOf, narrow, viewControls } from './docs.js'
import { Replayed } from './examples/replay.js'
import replay from './examples/replay.tsx?raw'

/** Shows any value as an accessible SVG, on a server too. Ink with no colour of its own takes that of the text. */
const meta: Meta<SignatureViewProps> = {
  title: 'Components/SignatureView',
  tags: ['autodocs'],
  component: SignatureView,
  decorators: [narrow],
  argTypes: viewControls,
}
export default meta

export const Basic: StoryObj<SignatureViewProps> = {
  args: { height: 120, value: sampleSignature() },
  parameters: liveSourceOf('SignatureView'),
}

/** `replay` writes the signature out, and the ref plays, pauses and seeks. */
export const Replay: StoryObj = { render: () => <Replayed />, parameters: example(replay) }
