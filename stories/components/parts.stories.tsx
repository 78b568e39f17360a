import type { Decorator, Meta, StoryObj } from '@storybook/react-vite'
import * as Signature from 'paraph/parts'
import { SignaturePad as ShadcnSignature } from '../../registry/signature-pad.js'
import shadcn from '../../registry/signature-pad.tsx?raw'
import { liveSource, propsOf, rootControls, sourceFile } from '../frame/parameters.js'
import { MuiSignature } from '../examples/mui.js'
import mui from '../examples/mui.tsx?raw'
import { TailwindSignature } from '../examples/tailwind.js'
import tailwind from '../examples/tailwind.tsx?raw'
import { muiTheme } from '../frame/mui-theme.js'
import '../frame/tailwind.css'

/**
 * `paraph/parts` has all of the field's behaviour and none of its look. Each part takes the props of its element, and
 * with `asChild` renders yours instead. The controls below are the props of `Root`.
 *
 * | Part | What it is |
 * | --- | --- |
 * | `Root` | Holds the value and the form's input. It has `data-empty`, `data-drawing`, `data-invalid`, `data-disabled`, `data-readonly` and `data-mode`. |
 * | `Canvas` | The drawing area, with the same data attributes. Size it in CSS. |
 * | `Label`, `Description` | Name and describe the field. |
 * | `Hint` | There while the pad is empty. Lay it over the canvas, with `pointer-events: none`. |
 * | `Undo`, `Redo`, `Clear` | Buttons. Children replace their text. |
 * | `Methods` | A toggle for each way to sign, rendered as the element in `button`. |
 * | `Panel` | What the chosen way needs. The box for a name is rendered as the element in `nameInput`. |
 * | `Error` | There while something is wrong. |
 */
const meta: Meta<Signature.RootProps> = {
  title: 'Components/Parts',
  tags: ['autodocs'],
  args: { name: 'signature', required: true },
  argTypes: rootControls,
}
export default meta

type Story = StoryObj<Signature.RootProps>

const inTailwind: Decorator = (Story) => (
  <div className="tailwind">
    <Story />
  </div>
)

export const Basic: Story = {
  render: (args, context) => (
    <Signature.Root {...propsOf(args, context)}>
      <Signature.Label>Signature</Signature.Label>
      <Signature.Canvas
        style={{ display: 'block', width: '100%', height: 160, margin: '8px 0', background: '#8882' }}
      />
      <Signature.Undo /> <Signature.Redo /> <Signature.Clear />
      <Signature.Error />
    </Signature.Root>
  ),
  parameters: liveSource(
    (attributes) => `import * as Signature from 'paraph/parts'

export const Example = () => (
  <Signature.Root ${attributes}>
    <Signature.Label>Signature</Signature.Label>
    <Signature.Canvas style={{ display: 'block', width: '100%', height: 160, margin: '8px 0', background: '#8882' }} />
    <Signature.Undo /> <Signature.Redo /> <Signature.Clear />
    <Signature.Error />
  </Signature.Root>
)`,
  ),
}

/** Utilities go on the parts, and the data attributes serve as variants. */
export const Tailwind: Story = {
  render: (args, context) => <TailwindSignature {...propsOf(args, context)} />,
  decorators: [inTailwind],
  parameters: { docs: sourceFile(tailwind).docs, bare: true },
}

/** `asChild`, `button` and `nameInput` put MUI's components in the place of the parts' own elements. */
export const Mui: Story = {
  name: 'MUI',
  render: (args, context) => <MuiSignature {...propsOf(args, context)} />,
  decorators: [muiTheme],
  parameters: { docs: sourceFile(mui).docs, bare: true },
}

/** `npx shadcn add ./node_modules/paraph/registry/signature-pad.json` puts this file in your app. */
export const Shadcn: Story = {
  name: 'shadcn',
  render: (args, context) => (
    <ShadcnSignature label="Signature" description="As on your passport." {...propsOf(args, context)} />
  ),
  decorators: [inTailwind],
  parameters: { docs: sourceFile(shadcn).docs, bare: true },
}
