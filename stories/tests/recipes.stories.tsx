// These play the stories that a visitor sees, which must open untouched. They are not in the sidebar.
import type { Meta, StoryObj } from '@storybook/react-vite'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, waitFor, within } from 'storybook/test'
import { Playground } from '../playground/playground.stories.js'
import * as recipes from '../recipes.stories.js'
import { dropSamplePhoto } from './sample-photo.js'

export default { title: 'Tests/Recipes', tags: ['!dev'] } satisfies Meta

const slowly = { timeout: 20_000 }

export const PlaygroundFollowsChoices: StoryObj = {
  ...Playground,
  async play({ canvas, userEvent }) {
    const choose = (group: string, name: string): Promise<void> =>
      userEvent.click(within(canvas.getByRole('group', { name: group })).getByRole('button', { name }))
    await choose('Pen', 'Felt tip')
    await choose('Colour', 'Blue')
    for (const way of ['Type', 'Upload', 'Draw']) await choose('Ways to sign', way)
    await sign(canvas.getByRole('application'))
    const value = sampleSignature({ minWidth: 4, maxWidth: 6, taper: false, penColor: '#1d4ed8' })
    await expect(await canvas.findByText(RegExp(`^${value.slice(0, 2)}`))).toBeVisible()
    await expect(canvas.getByRole('img', { name: /Drawn back/ }).innerHTML).toContain('#1d4ed8')
    await expect(canvas.getByRole('region', { name: 'Source' })).toHaveTextContent(
      `minWidth={4} maxWidth={6} taper={false} penColor="#1d4ed8" methods={['draw']}`,
    )
  },
}

export const FormIsSent: StoryObj = {
  ...recipes.Form,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }))
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Please add your signature.')
    await sign(canvas.getByRole('application'))
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }))
    await expect(await canvas.findByRole('img', { name: /Drawn back/ })).toBeVisible()
  },
}

export const DraftInGerman: StoryObj = {
  ...recipes.Draft,
  globals: { language: 'de' },
  async play({ canvas, userEvent }) {
    await sign(canvas.getByRole('application'), [[{ x: 80, y: 80 }]])
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }))
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Der Schriftzug ist zu klein')
    await expect(sessionStorage.getItem('paraph-playground')).toContain('pQ')
    await sign(canvas.getByRole('application'))
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }))
    await expect(await canvas.findByRole('img', { name: /Drawn back/ })).toBeVisible()
    await waitFor(() => expect(sessionStorage.getItem('paraph-playground')).toBeNull())
  },
}

export const ElementIsSent: StoryObj = {
  ...recipes.Element,
  async play({ canvas, canvasElement, userEvent }) {
    await sign(canvasElement.querySelector('paraph-pad')!.shadowRoot!.querySelector('canvas')!)
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }))
    await expect(await canvas.findByRole('img', { name: /Drawn back/ })).toBeVisible()
  },
}

export const PhotoIsTheValue: StoryObj = {
  ...recipes.FromPhoto,
  async play({ canvas, canvasElement }) {
    await dropSamplePhoto(canvasElement)
    await expect(await canvas.findByRole('button', { name: 'Use this signature' }, slowly)).toBeVisible()
    await expect(canvas.getByText('Signed. Required.')).toBeInTheDocument()
  },
}

export const PhoneDelivers: StoryObj = {
  ...recipes.OnPhone,
  async play({ canvas, userEvent, loaded }) {
    // A built playground has no relay.
    if (!loaded.url && import.meta.env.PROD) return
    await sign(await canvas.findByRole('application', { name: 'On the phone' }, slowly))
    await userEvent.click(canvas.getByRole('button', { name: 'Done' }))
    await expect(await canvas.findByText(/Signature delivered/, {}, slowly)).toBeVisible()
    await expect(canvas.getByText('Signature received from your phone.')).toBeVisible()
  },
}

export const SignerAfterSigner: StoryObj = {
  ...recipes.SharedDevice,
  async play({ canvas, canvasElement, userEvent, loaded }) {
    const kiosk = within(canvasElement.querySelector('form')!)
    const button = (name: string): HTMLElement => kiosk.getByRole('button', { name })
    const ways: Record<string, () => Promise<unknown>> = {
      Draw: () => sign(kiosk.getByRole('application')),
      Type: () => userEvent.keyboard('Your Name'),
      Upload: () => dropSamplePhoto(canvasElement),
      Saved: () => userEvent.click(button('Use saved signature 1')),
    }
    if (loaded.url) {
      ways.Phone = async () => {
        await sign(await canvas.findByRole('application', { name: 'On the phone' }, slowly))
        await userEvent.click(canvas.getByRole('button', { name: 'Done' }))
      }
    }

    for (const [way, signThatWay] of Object.entries(ways)) {
      const count = kiosk.queryAllByRole('listitem').length
      await userEvent.click(button(way))
      await signThatWay()
      await kiosk.findByText('Signed. Required.', {}, slowly)
      await userEvent.click(button('Sign in'))
      await waitFor(() => expect(kiosk.getAllByRole('listitem')).toHaveLength(count + 1), slowly)
      await expect(kiosk.getByText('Not signed. Required.')).toBeInTheDocument()
      await expect(button('Draw')).toHaveAttribute('aria-pressed', 'true')
      await expect(button('Undo')).toBeDisabled()
    }
  },
}

export const DownloadsNeedInk: StoryObj = {
  ...recipes.Download,
  async play({ canvas }) {
    await expect(canvas.getByRole('button', { name: 'Download a PNG' })).toBeDisabled()
    await sign(canvas.getByRole('application'))
    await waitFor(() => expect(canvas.getByRole('button', { name: 'Download a PNG' })).toBeEnabled())
  },
}

export const FileIsImported: StoryObj = {
  ...recipes.Migrate,
  async play({ canvas, userEvent }) {
    const file = new File([`\ufeff${sampleSignature()}\r\n`], 'signature.txt')
    await userEvent.upload(canvas.getByLabelText('Or choose a file'), file)
    await expect(await canvas.findByText(RegExp(`After: ${sampleSignature().length} bytes`))).toBeVisible()
  },
}

export const HookDraws: StoryObj = {
  ...recipes.Hook,
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await waitFor(() => expect(canvas.getByRole('button', { name: 'Back' })).toBeEnabled())
  },
}

export const CoreDraws: StoryObj = {
  ...recipes.Core,
  async play({ canvas }) {
    // The pad is made in an effect, which a production build may not have run yet.
    await waitFor(() => expect(canvas.getByRole('application').style.touchAction).not.toBe(''))
    await sign(canvas.getByRole('application'))
    await expect(canvas.getByRole('status')).toHaveTextContent(/^stroke: pQ/)
  },
}
