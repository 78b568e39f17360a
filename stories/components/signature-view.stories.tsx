import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignatureView, type SignatureViewProps } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { example, liveSource, viewControls } from '../frame/parameters.js'
import { Scrubber } from '../examples/scrubber.js'
import scrubber from '../examples/scrubber.tsx?raw'

/** Shows any value as an accessible SVG, on a server too. Ink with no colour of its own takes that of the text. */
const meta: Meta<SignatureViewProps> = {
  title: 'Components/SignatureView',
  tags: ['autodocs'],
  component: SignatureView,
  argTypes: viewControls,
}
export default meta

export const Basic: StoryObj<SignatureViewProps> = {
  args: { height: 120, value: sampleSignature() },
  parameters: liveSource(
    (attributes) =>
      `import { SignatureView } from 'paraph'\n\nexport const Example = () => <SignatureView ${attributes} />`,
  ),
}

/** `replay` writes the signature out, and the ref plays, pauses and seeks. */
export const Replay: StoryObj = { ...example(Scrubber, scrubber) }
