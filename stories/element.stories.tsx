import type { Meta, StoryObj } from '@storybook/react-vite'
import 'paraph/element'
import { sign } from 'paraph/testing'
import { createElement, useState, type ReactElement } from 'react'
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
        {createElement('paraph-pad', { name: 'signature', label: 'Signature', required: true })}
        <div className="row">
          <button type="submit">Submit</button>
          <button type="reset">Reset</button>
        </div>
      </form>
      {sent ? <ValuePanel value={sent} /> : <p>What the form submits appears here.</p>}
    </div>
  )
}

export default { title: 'Custom element', component: Form } satisfies Meta

export const CustomElement: StoryObj = { name: 'Custom element' }

export const Submitted: StoryObj = {
  async play({ canvas, canvasElement, userEvent }) {
    await sign(canvasElement.querySelector('paraph-pad')!.shadowRoot!.querySelector('canvas')!)
    await userEvent.click(canvas.getByText('Submit'))
    await expect(await canvas.findByAltText('The signature')).toBeVisible()
  },
}
