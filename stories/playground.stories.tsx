import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad, type SignaturePadProps } from 'paraph'
import { sign } from 'paraph/testing'
import { useState, type ReactElement } from 'react'
import { expect, fn } from 'storybook/test'
import { padControls } from './docs.js'
import { ValuePanel } from './value-panel.js'

function Demo(props: SignaturePadProps): ReactElement {
  const [value, setValue] = useState('')
  return (
    <div className="columns">
      <SignaturePad
        {...props}
        value={value}
        onChange={(next) => {
          setValue(next)
          props.onChange?.(next)
        }}
      />
      <ValuePanel value={value} />
    </div>
  )
}

export default {
  title: 'Playground',
  render: (args) => <Demo {...args} />,
  args: {
    label: 'Signature',
    description: 'Sign with a finger, a pen or the mouse.',
    detail: 'ink',
    format: 'compact',
    minWidth: 1,
    maxWidth: 4,
    velocityFilterWeight: 0.7,
    minDistance: 0,
    taper: true,
    smoothing: 0,
    pointerTypes: ['mouse', 'pen', 'touch'],
    allowTyping: true,
    required: false,
    disabled: false,
    readOnly: false,
    messages: { hint: 'Sign here' },
    shortcuts: { clear: ['Delete', 'Backspace'] },
    onChange: fn(),
    onError: fn(),
    onBeginStroke: fn(),
    onEndStroke: fn(),
    onCancelStroke: fn(),
  },
  argTypes: padControls,
  // The demo holds the value.
  parameters: { controls: { exclude: ['value', 'defaultValue'] } },
} satisfies Meta<SignaturePadProps>

export const Playground: StoryObj<SignaturePadProps> = {}

export const Signed: StoryObj<SignaturePadProps> = {
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await expect(await canvas.findByAltText('The signature')).toBeVisible()
  },
}
