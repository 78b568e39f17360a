import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad, type SignaturePadProps } from 'paraph'
import { ar, de } from 'paraph/locales'
import { sign } from 'paraph/testing'
import { expect } from 'storybook/test'
import { example, liveSourceOf, narrow, padControls } from './docs.js'
import { Arabic } from './examples/arabic.js'
import arabic from './examples/arabic.tsx?raw'
import { Controlled } from './examples/controlled.js'
import controlled from './examples/controlled.tsx?raw'
import { German } from './examples/german.js'
import german from './examples/german.tsx?raw'
import { WithOwnMethod } from './examples/own-method.js'
import ownMethod from './examples/own-method.tsx?raw'
import { WithSaved } from './examples/saved.js'
import saved from './examples/saved.tsx?raw'

/**
 * A signature field that acts as a native form control does. It fills its container's width, and needs no CSS import.
 * Besides the props below, `className`, `style`, data attributes and DOM events go to its root element.
 */
const meta: Meta<SignaturePadProps> = {
  title: 'Components/SignaturePad',
  tags: ['autodocs'],
  component: SignaturePad,
  decorators: [narrow],
  argTypes: padControls,
}
export default meta

export const Basic: StoryObj<SignaturePadProps> = {
  args: { name: 'signature', label: 'Signature', required: true },
  parameters: liveSourceOf('SignaturePad'),
}

/** With `value` and `onChange`, the app holds the string. */
export const InState: StoryObj = {
  name: 'Controlled',
  render: () => <Controlled />,
  parameters: example(controlled),
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await expect(canvas.getByText(/has \d{2,} characters/)).toBeVisible()
  },
}

/** `saved` offers signatures that the app has kept. Nothing is signed until one is tapped. */
export const Saved: StoryObj = {
  name: 'Saved signatures',
  render: () => <WithSaved />,
  parameters: example(saved),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Saved' }))
    await expect(canvas.getByRole('status')).toHaveTextContent('Not signed.')
    await userEvent.click(canvas.getByRole('button', { name: 'Use saved signature 2' }))
    await expect(canvas.getByRole('status')).toHaveTextContent('Signed.')
  },
}

/** A way to sign is an id, a label and a panel that calls `sign`. */
export const OwnMethod: StoryObj = {
  name: 'Your own way to sign',
  render: () => <WithOwnMethod />,
  parameters: example(ownMethod),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Initials' }))
    await userEvent.click(canvas.getByText('Sign as A. B.'))
    await expect(canvas.getByRole('status')).toHaveTextContent('Signed.')
  },
}

/** A locale adds to the bundle only if it is imported. The translations are model-made. */
export const Locale: StoryObj = {
  name: 'Another language',
  render: () => <German />,
  parameters: example(german),
  async play({ canvas }) {
    await expect(canvas.getByRole('button', { name: de.clear })).toBeVisible()
  },
}

/** The layout follows `dir`, on the pad or above it. The ink is never mirrored. */
export const RightToLeft: StoryObj = {
  name: 'Right to left',
  render: () => <Arabic />,
  parameters: example(arabic),
  async play({ canvas }) {
    const leftOf = (name: string): number => canvas.getByRole('button', { name }).getBoundingClientRect().left
    await expect(leftOf(ar.draw)).toBeGreaterThan(leftOf(ar.type))
  },
}
