import { zodResolver } from '@hookform/resolvers/zod'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { SignatureField } from 'paraph/form'
import { createSignatureStore } from 'paraph/store'
import { sign } from 'paraph/testing'
import { signatureSchema } from 'paraph/zod'
import { useState, type ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { expect } from 'storybook/test'
import { z } from 'zod'

const schema = z.object({ signature: signatureSchema() })
const useDraft = createSignatureStore({ name: 'paraph-story' })

function HookForm(): ReactElement {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { signature: '' } })
  const { isDirty, touchedFields, isSubmitSuccessful } = form.formState
  return (
    <form className="stack" onSubmit={form.handleSubmit(() => {})}>
      <SignatureField
        name="signature"
        control={form.control}
        label="Signature"
        description="As on your passport."
        required
      />
      <div className="row">
        <button type="submit">Submit</button>
        <button type="button" onClick={() => form.reset()}>
          Reset
        </button>
      </div>
      <code className="value">{JSON.stringify({ isDirty, touchedFields, isSubmitSuccessful })}</code>
    </form>
  )
}

function Schema(): ReactElement {
  const [value, setValue] = useState('')
  const { error } = signatureSchema().safeParse(value)
  return (
    <div className="stack">
      <SignaturePad label="Try a dot, a tick and your initials" value={value} onChange={setValue} />
      <code className="value">{error?.issues[0].message ?? 'The schema accepts it.'}</code>
    </div>
  )
}

function Draft(): ReactElement {
  const { signatures, setSignature, reset } = useDraft()
  return (
    <div className="stack">
      <SignaturePad
        label="Sign, then reload or open a second tab"
        value={signatures.story ?? ''}
        onChange={(value) => setSignature('story', value)}
      />
      <div className="row">
        <button onClick={reset}>Wipe the draft</button>
      </div>
      <code className="value">{localStorage.getItem('paraph-story') ?? 'Nothing is stored.'}</code>
    </div>
  )
}

export default { title: 'Adapters' } satisfies Meta

export const ReactHookForm: StoryObj = {
  name: 'react-hook-form',
  render: () => <HookForm />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Submit'))
    await expect(await canvas.findByRole('alert')).toHaveTextContent('Please add your signature.')
  },
}

export const Zod: StoryObj = {
  name: 'zod',
  render: () => <Schema />,
  async play({ canvas }) {
    await sign(canvas.getByRole('application'), [[{ x: 80, y: 80 }]])
    await expect(canvas.getByText(/too small/)).toBeVisible()
  },
}

export const Zustand: StoryObj = { name: 'zustand', render: () => <Draft /> }
