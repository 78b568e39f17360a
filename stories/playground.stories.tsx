import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad, type SignaturePadProps } from 'paraph'
import { sign } from 'paraph/testing'
import { useState, type ReactElement } from 'react'
import { expect, fn } from 'storybook/test'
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

const range = (min: number, max: number, step: number) => ({ control: { type: 'range', min, max, step } }) as const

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
  argTypes: {
    detail: { control: 'inline-radio', options: ['shape', 'ink', 'full'] },
    format: { control: 'inline-radio', options: ['compact', 'png', 'jpeg', 'svg'] },
    pointerTypes: { control: 'inline-check', options: ['mouse', 'pen', 'touch'] },
    penColor: { control: 'color' },
    tolerance: range(0.1, 8, 0.05),
    minWidth: range(0.25, 4, 0.25),
    maxWidth: range(4, 20, 0.25),
    dotSize: range(1, 20, 0.5),
    velocityFilterWeight: range(0, 1, 0.05),
    minDistance: range(0, 20, 1),
    minInk: range(0, 400, 10),
    font: { control: 'text' },
    backgroundImage: { control: 'text' },
    error: { control: 'text' },
  },
} satisfies Meta<SignaturePadProps>

export const Playground: StoryObj<SignaturePadProps> = {}

export const Signed: StoryObj<SignaturePadProps> = {
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await expect(await canvas.findByAltText('The signature')).toBeVisible()
  },
}
