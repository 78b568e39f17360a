import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { SignatureDialog, type SignaturePadProps } from 'paraph'
import { decode, measure } from 'paraph/core'
import { SignatureField } from 'paraph/form'
import { sampleSignature, sign } from 'paraph/testing'
import { StrictMode } from 'react'
import { useForm } from 'react-hook-form'
import { expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'

const signed = sampleSignature()
const stroke = [line(20, 180, 300, 180)]
const press = (name: string | RegExp) => userEvent.click(screen.getByRole('button', { name }))
const trigger = () => screen.getByRole('button', { name: /^Tenant/ })
const open = () => userEvent.click(trigger())
const area = () => screen.getByRole('application')
const posted = () => new FormData(document.forms[0]).get('mark') as string

function setUp(props: SignaturePadProps = {}) {
  const [onChange, onFormChange, onSubmit] = [vi.fn(), vi.fn(), vi.fn((event) => event.preventDefault())]
  render(
    <form onChange={onFormChange} onSubmit={onSubmit}>
      <SignatureDialog name="mark" label="Tenant" onChange={onChange} {...props} />
      <button>Send</button>
    </form>,
    { wrapper: StrictMode },
  )
  return { onChange, onFormChange, onSubmit }
}

it('changes its value only at OK, once, and gives the focus back', async () => {
  const { onChange, onFormChange } = setUp()
  await open()
  await sign(area())
  expect([posted(), onChange.mock.calls, document.activeElement]).toEqual(['', [], area()])
  await press('OK')
  expect([posted(), onChange.mock.calls, onFormChange.mock.calls.length]).toEqual([signed, [[signed]], 1])
  expect([screen.queryByRole('dialog'), document.activeElement]).toEqual([null, trigger()])
})

it.each([
  ['Cancel', () => press('Cancel')],
  ['Escape', () => userEvent.keyboard('{Escape}')],
])('keeps its value after %s, and opens on that again', async (_, cancel) => {
  const { onChange } = setUp({ defaultValue: signed })
  await open()
  await press('Clear')
  await cancel()
  expect([posted(), document.activeElement]).toEqual([signed, trigger()])
  await open()
  await press('OK')
  expect([posted(), onChange.mock.calls]).toEqual([signed, []])
})

it('goes on with the strokes of a value that is a picture, and can be emptied', async () => {
  setUp({ format: 'svg' })
  for (const strokes of [undefined, stroke]) {
    await open()
    await sign(area(), strokes)
    await press('OK')
  }
  expect(atob(posted().split(',')[1]).match(/<path/g)).toHaveLength(5)
  await open()
  await press('Clear')
  await press('OK')
  expect(posted()).toBe('')
})

it('when required, blocks the form, and keeps a stray mark in the dialog', async () => {
  const { onSubmit } = setUp({ required: true })
  await press('Send')
  expect([onSubmit.mock.calls, screen.getByRole('alert').textContent]).toEqual([[], 'Please add your signature.'])
  await open()
  await sign(area(), [[{ x: 9, y: 9 }]])
  await press('OK')
  expect([screen.getByRole('dialog').textContent, posted()]).toEqual([expect.stringMatching(/too small/), ''])
  await sign(area(), stroke)
  await press('OK')
  expect([measure(posted()).strokes, screen.queryByRole('alert')]).toEqual([2, null])
})

it('takes Enter in the name box for OK, not for a submit', async () => {
  const { onSubmit, onFormChange } = setUp()
  await open()
  await press('Type')
  await userEvent.keyboard('Ink{Enter}')
  expect([decode(posted()), onSubmit.mock.calls, onFormChange.mock.calls.length]).toMatchObject([
    { text: 'Ink' },
    [],
    1,
  ])
})

it("closes at a reset, and the next signer finds none of the last one's ink", async () => {
  setUp()
  await open()
  await sign(area())
  act(() => document.forms[0].reset())
  expect(screen.queryByRole('dialog')).toBeNull()
  await open()
  await press('OK')
  expect(posted()).toBe('')
})

it.each(['disabled', 'readOnly'])('does not open when %s', async (name) => {
  setUp({ [name]: true, defaultValue: signed })
  await open()
  expect([screen.queryByRole('dialog'), screen.getByRole('img', { name: 'Signature' })]).toEqual([
    null,
    expect.anything(),
  ])
})

it('stays open, with its ink, when default values load', async () => {
  let load!: (values: { mark: string }) => void
  const loading = new Promise<{ mark: string }>((resolve) => (load = resolve))
  function Page() {
    const { control } = useForm({ defaultValues: () => loading })
    return (
      <form>
        <SignatureField as={SignatureDialog} control={control} name="mark" label="Tenant" />
      </form>
    )
  }
  render(<Page />)
  await open()
  await sign(area())
  await act(async () => load({ mark: '' }))
  await press('OK')
  expect(posted()).toBe(signed)
})

it('is a react-hook-form field', async () => {
  const onSubmit = vi.fn()
  function Page() {
    const form = useForm({ defaultValues: { mark: '' } })
    return (
      <form onSubmit={form.handleSubmit((values) => (onSubmit(values), form.reset()))}>
        <SignatureField as={SignatureDialog} control={form.control} name="mark" label="Tenant" required />
        <button>Send</button>
      </form>
    )
  }
  render(<Page />, { wrapper: StrictMode })
  await press('Send')
  expect([screen.getByRole('alert').textContent, document.activeElement]).toEqual([
    'Please add your signature.',
    trigger(),
  ])
  await open()
  await sign(area())
  await press('OK')
  await press('Send')
  expect([onSubmit.mock.calls, posted()]).toEqual([[[{ mark: signed }]], ''])
})
