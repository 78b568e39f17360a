import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { createTypedSignature, encode } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { expect, fn } from 'storybook/test'

const signed = sampleSignature()
const GRID = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="500" height="200"><pattern id="g" width="20" height="20" patternUnits="userSpaceOnUse"><path d="M20 0H0V20" fill="none" stroke="#93c5fd"/></pattern><rect width="500" height="200" fill="url(#g)"/></svg>',
)}`
const GERMAN = {
  hint: 'Hier unterschreiben',
  undo: 'Zurück',
  redo: 'Vor',
  clear: 'Leeren',
  draw: 'Zeichnen',
  type: 'Tippen',
}

export default { title: 'Tests/Looks', tags: ['!dev'] } satisfies Meta

export const Themes: StoryObj = {
  globals: { theme: 'light' },
  render: () => (
    <div className="columns">
      <div className="card">
        <SignaturePad label="Light" defaultValue={signed} />
      </div>
      <div className="card dark">
        <SignaturePad label="Dark" defaultValue={signed} error="An error on a dark page." />
      </div>
      <div className="card">
        <SignaturePad label="Custom properties" className="parchment" defaultValue={signed} />
      </div>
      <div className="card">
        <SignaturePad label="Unterschrift" lang="de" messages={GERMAN} backgroundImage={GRID} />
      </div>
    </div>
  ),
}

export const States: StoryObj = {
  render: () => (
    <div className="columns">
      <SignaturePad label="Empty" description="A description goes here." />
      <SignaturePad label="Invalid" error="Please add your signature." />
      <SignaturePad label="Disabled" disabled defaultValue={signed} />
      <SignaturePad label="Read-only" readOnly defaultValue={signed} />
      <SignaturePad label="Typed" defaultValue={encode(createTypedSignature('Your Name'))} />
      <SignaturePad label="Damaged value" defaultValue={signed.slice(0, 80)} onError={fn()} />
    </div>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('The saved signature could not be opened.')).toBeVisible()
  },
}
