import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { sign } from 'paraph/testing'
import { useState, type ReactElement } from 'react'
import { expect } from 'storybook/test'
import { ValuePanel } from './value-panel.js'

function Form(): ReactElement {
  const [sent, setSent] = useState<string>()
  return (
    <div className="columns">
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault()
          setSent(new FormData(event.currentTarget).get('signature') as string)
        }}
      >
        <SignaturePad name="signature" label="Signature" required />
        <div className="row">
          <button type="submit">Submit</button>
          <button type="reset">Reset</button>
        </div>
      </form>
      {sent ? <ValuePanel value={sent} /> : <p>What the form submits appears here.</p>}
    </div>
  )
}

export default { title: 'Native form', component: Form } satisfies Meta

export const NativeForm: StoryObj = { name: 'Native form' }

export const Submitted: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Submit'))
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Please add your signature.')
    await sign(canvas.getByRole('application'))
    await userEvent.click(canvas.getByText('Submit'))
    await expect(await canvas.findByAltText('The signature')).toBeVisible()
  },
}
