// These play the stories that a visitor sees, which must open untouched. They are not in the sidebar.
import type { Meta, StoryContext, StoryObj } from '@storybook/react-vite'
import { ar } from 'paraph/locales'
import { sign } from 'paraph/testing'
import { expect, fireEvent, screen, waitFor } from 'storybook/test'
import parts, { Mui, Shadcn, Tailwind } from '../components/parts.stories.js'
import { ManyPlaces } from '../components/sign-here.stories.js'
import { InAnotherModal } from '../components/signature-dialog.stories.js'
import { AsDialog, Basic as BasicField, OnTheParts } from '../components/signature-field.stories.js'
import pad, { InState, OwnMethod, RightToLeft, Saved } from '../components/signature-pad.stories.js'
import { Replay } from '../components/signature-view.stories.js'

export default { title: 'Tests/Components', tags: ['!dev'] } satisfies Meta

type Context = Pick<StoryContext, 'canvas' | 'userEvent'>

async function isHeldBack({ canvas, userEvent }: Context): Promise<void> {
  await userEvent.click(canvas.getByRole('button', { name: 'Send' }))
  await expect(await canvas.findByRole('alert')).toHaveTextContent('Please add your signature.')
}

/** Types a name, clears it and draws, which goes through every element that a design system has put in. */
async function signBothWays({ canvas, userEvent }: Context): Promise<void> {
  const status = canvas.getByRole('status')
  await userEvent.click(canvas.getByRole('button', { name: 'Type' }))
  await expect(canvas.getByRole('textbox', { name: 'Type your name' })).toHaveFocus()
  await userEvent.keyboard('Your Name')
  await expect(status).toHaveTextContent('Signed.')
  await userEvent.click(canvas.getByRole('button', { name: 'Clear' }))
  await expect(status).toHaveTextContent('Not signed.')
  await userEvent.click(canvas.getByRole('button', { name: 'Draw' }))
  await sign(canvas.getByRole('application', { name: /Signature/ }))
  await expect(status).toHaveTextContent('Signed.')
}

export const FieldIsRequired: typeof BasicField = { ...BasicField, play: isHeldBack }
export const DialogFieldIsRequired: StoryObj = { ...AsDialog, play: isHeldBack }
export const PartsFieldIsRequired: StoryObj = { ...OnTheParts, play: isHeldBack }
export const MuiSigns: typeof Mui = { ...Mui, args: parts.args, play: signBothWays }
export const ShadcnSigns: typeof Shadcn = { ...Shadcn, args: parts.args, play: signBothWays }

export const TailwindSigns: typeof Tailwind = {
  ...Tailwind,
  args: parts.args,
  async play(context) {
    await signBothWays(context)
    // Tailwind's reset makes every box a border box, but only in here.
    const boxOf = (selector: string): string =>
      getComputedStyle(context.canvasElement.querySelector(selector)!).boxSizing
    await expect([boxOf('canvas'), boxOf('.stack')]).toEqual(['border-box', 'content-box'])
  },
}

export const NoMethodTicked: StoryObj = {
  render: pad.render as never,
  args: { label: 'Signature', methods: [] },
  async play({ canvas }) {
    await expect(canvas.getByRole('button', { name: 'Draw' })).toBeVisible()
  },
}

export const ControlledGetsValue: StoryObj = {
  ...InState,
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await expect(await canvas.findByText(/has \d{2,} characters/)).toBeVisible()
  },
}

export const SavedSignsAtTap: StoryObj = {
  ...Saved,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Saved' }))
    await expect(canvas.getByRole('status')).toHaveTextContent('Not signed.')
    await userEvent.click(canvas.getByRole('button', { name: 'Use saved signature 2' }))
    await expect(canvas.getByRole('status')).toHaveTextContent('Signed.')
  },
}

export const OwnMethodSigns: StoryObj = {
  ...OwnMethod,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Initials' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Sign as A. B.' }))
    await expect(canvas.getByRole('status')).toHaveTextContent('Signed.')
  },
}

export const BarIsMirrored: StoryObj = {
  ...RightToLeft,
  async play({ canvas }) {
    const leftOf = (name: string): number => canvas.getByRole('button', { name }).getBoundingClientRect().left
    await expect(leftOf(ar.draw)).toBeGreaterThan(leftOf(ar.type))
  },
}

export const ModalRefusesDot: StoryObj = {
  ...InAnotherModal,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Confirm the delivery' }))
    await userEvent.click(await screen.findByText('Add signature'))
    await sign(await screen.findByRole('application'), [[{ x: 80, y: 80 }]])
    await userEvent.click(screen.getByRole('button', { name: 'OK' }))
    await expect(await screen.findByRole('alert')).toHaveTextContent('too small')
    await sign(screen.getByRole('application'))
    await userEvent.click(screen.getByRole('button', { name: 'OK' }))
    await userEvent.click(await screen.findByRole('button', { name: 'Confirm' }))
    await expect(await canvas.findByRole('img', { name: /Drawn back/ })).toBeVisible()
  },
}

export const PlacesAreSigned: StoryObj = {
  ...ManyPlaces,
  async play({ canvas, userEvent }) {
    const firstEmpty = (): HTMLElement => canvas.getAllByRole('button', { name: /Initial here/ })[0]
    await userEvent.click(firstEmpty())
    await userEvent.click(await canvas.findByRole('button', { name: 'Type' }))
    await userEvent.click(canvas.getByRole('button', { name: 'OK' }))
    await canvas.findByRole('button', { name: 'Next (2 left)' })
    await userEvent.click(firstEmpty())
    await waitFor(() => expect(canvas.getAllByRole('img', { name: /YN/ })).toHaveLength(2))
  },
}

export const ReplaySeeks: StoryObj = {
  ...Replay,
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByRole('slider')).not.toHaveAttribute('max', '0'))
    await fireEvent.change(canvas.getByRole('slider'), { target: { value: 100 } })
    await waitFor(() => expect(canvas.getByRole('img').children).toHaveLength(1))
  },
}
