import { zodResolver } from '@hookform/resolvers/zod'
import { act, render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import type { SignaturePadHandle } from 'paraph'
import { SignatureField, useSignatureField, type SignatureFieldProps } from 'paraph/form'
import { createSignatureStore } from 'paraph/store'
import { measure } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { signatureSchema } from 'paraph/zod'
import * as React from 'react'
import { FormProvider, useFieldArray, useForm, type UseFormProps, type UseFormReturn } from 'react-hook-form'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { line } from '../support/generated.js'
import { slowStorage } from '../support/slow-storage.js'

const { Activity, createRef, StrictMode } = React
const signed = sampleSignature()
const other = sampleSignature({ penColor: 'navy' })
const area = () => screen.getByRole('application')
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }))

async function setUp(
  props: Partial<SignatureFieldProps> = {},
  formProps: UseFormProps = { defaultValues: { mark: '' } },
) {
  const ref = createRef<SignaturePadHandle>()
  const onSubmit = vi.fn()
  let form!: UseFormReturn
  function Page({ shown = true, hidden, ...more }: UseFormProps & { shown?: boolean; hidden?: boolean }) {
    form = useForm({ ...formProps, ...more })
    const field = shown && <SignatureField ref={ref} name="mark" {...props} />
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          {Activity ? <Activity mode={hidden ? 'hidden' : 'visible'}>{field}</Activity> : field}
          <button>Send</button>
        </form>
      </FormProvider>
    )
  }
  const { rerender } = await act(async () => render(<Page />, { wrapper: StrictMode }))
  return {
    onSubmit,
    pad: () => ref.current!,
    state: () => form.getFieldState('mark'),
    call: (action: (form: UseFormReturn) => unknown) => act(async () => void (await action(form))),
    update: (more: Parameters<typeof Page>[0]) => act(async () => rerender(<Page {...more} />)),
    submitted: async () => (await press('Send'), onSubmit.mock.lastCall?.[0]),
  }
}

it('becomes dirty by signing and touched by leaving, and submits the value', async () => {
  const { state, submitted } = await setUp()
  await sign(area())
  await press('Undo')
  await press('Redo')
  expect(state()).toMatchObject({ isDirty: true, isTouched: false })
  expect(await submitted()).toEqual({ mark: signed })
  expect(state().isTouched).toBe(true)
})

it.each([
  ['rules', { rules: { required: true } }, {}],
  ['required', { required: true }, {}],
  ['a resolver', {}, { resolver: zodResolver(z.object({ mark: signatureSchema() })) }],
])('with %s, refuses nothing and a dot, and takes focus, after a reset too', async (_, props, formProps) => {
  const { submitted, call } = await setUp(props, { defaultValues: { mark: '' }, ...formProps } as UseFormProps)
  await call((form) => form.reset())
  expect(await submitted()).toBeUndefined()
  expect(document.activeElement).toBe(screen.getByRole('application', { description: /^Please add your signature/ }))
  await sign(area(), [[{ x: 5, y: 5 }]])
  expect(screen.getByRole('alert').textContent).toMatch(/too small/)
  await sign(area())
  expect(screen.queryByRole('alert')).toBeNull()
})

it("runs the app's own rule", async () => {
  const { submitted } = await setUp({ rules: { validate: (value) => value !== signed || 'Not that one.' } })
  await sign(area())
  expect([await submitted(), screen.getByRole('alert').textContent]).toEqual([undefined, 'Not that one.'])
})

it('follows setValue and reset with no history and no onChange', async () => {
  const onChange = vi.fn()
  const { call, pad, state } = await setUp({ onChange }, { defaultValues: { mark: other } })
  await call((form) => form.setValue('mark', signed))
  expect(pad().value).toBe(signed)
  await call((form) => form.reset())
  expect([pad().value, pad().canUndo, state().isDirty]).toEqual([other, false, false])
  await call((form) => form.reset({}))
  expect([pad().value, onChange.mock.calls]).toEqual(['', []])
})

it("submits '' after Clear, not the default", async () => {
  const { submitted } = await setUp({}, { defaultValues: { mark: signed } })
  await press('Clear')
  expect(await submitted()).toEqual({ mark: '' })
})

describe.each<[string, (form: UseFormReturn) => void]>([
  ['reset()', (form) => form.reset()],
  ['reset({})', (form) => form.reset({})],
  ['reset(values)', (form) => form.reset({ mark: '' })],
  ['reset with keepDirty', (form) => form.reset({ mark: '' }, { keepDirty: true })],
  ['resetField', (form) => form.resetField('mark')],
  ['a reset button', () => document.forms[0].reset()],
])('after %s, the next signer has no ink and no history', (_, reset) => {
  it.each([
    ['signed', false, false],
    ['cleared', true, false],
    ['signed and hidden', false, true],
    ['cleared and hidden', true, true],
  ])('of a field that was %s', async (_, cleared, hidden) => {
    const { call, pad, update } = await setUp()
    await sign(area())
    if (cleared) await press('Clear')
    await update({ hidden })
    await call(reset)
    expect(new FormData(document.forms[0]).get('mark')).toBe('')
    await update({ hidden: false })
    expect([pad().value, pad().canUndo]).toEqual(['', false])
  })

  it('of a stroke that was under way', async () => {
    const { call, pad } = await setUp()
    act(() => void pad().pad.beginStroke({ x: 9, y: 9 }))
    await call(reset)
    expect(pad().isDrawing).toBe(false)
  })
})

describe('a reset that leaves the field out sends no earlier signature', () => {
  it('of its default values', async () => {
    const { call, pad, submitted } = await setUp({ required: true }, { defaultValues: { mark: signed } })
    await call((form) => form.reset({ name: 'next' }))
    expect([await submitted(), pad().value]).toEqual([undefined, ''])
  })

  it('of a step of a wizard that was shown again', async () => {
    const { call, pad, update, submitted } = await setUp()
    await sign(area())
    await update({ shown: false })
    await update({ shown: true })
    await call((form) => form.reset({ name: 'next' }))
    expect([(await submitted()).mark ?? '', pad().value]).toEqual(['', ''])
  })
})

it.each([{ keepDirty: true }, { keepDefaultValues: true }])(
  'with %j, another record has no history',
  async (resetOptions) => {
    const { pad, update } = await setUp({}, { values: { mark: '', id: 1 }, resetOptions })
    await sign(area())
    await press('Clear')
    await update({ values: { mark: '', id: 2 } })
    expect(pad().canUndo).toBe(false)
  },
)

it("shows no error after a submit and the form's reset(), which resets its element too", async () => {
  const { call, submitted } = await setUp({ required: true })
  await call((form) => form.register('note').ref(document.forms[0].appendChild(document.createElement('input'))))
  await sign(area())
  await submitted()
  await call((form) => form.reset())
  expect(screen.queryByRole('alert')).toBeNull()
})

it("leaves its ref's value to the pad", async () => {
  const { call, pad } = await setUp()
  await call((form) => form.setValue('mark', other))
  act(() => pad().pad.setValue(signed))
  expect(pad().value).toBe(signed)
})

it('keeps its history while a watched form changes', async () => {
  const { call, pad } = await setUp({}, { defaultValues: { mark: '', note: '' } })
  await call((form) => form.watch())
  await sign(area())
  await press('Clear')
  await call((form) => form.setValue('note', 'Hello'))
  expect(pad().canUndo).toBe(true)
})

it('takes focus when asked to select too', async () => {
  const { call } = await setUp()
  await call((form) => form.setFocus('mark', { shouldSelect: true }))
  await waitFor(() => expect(document.activeElement).toBe(area()))
})

it('shows default values that come late', async () => {
  const { pad, state } = await setUp({}, { defaultValues: async () => ({ mark: signed }) })
  expect([pad().value, state().isDirty]).toEqual([signed, false])
})

it.each([
  [{ disabled: true }, {}, undefined],
  [{}, { disabled: true }, undefined],
  [{ readOnly: true }, {}, other],
])('takes no ink with %j in a form with %j', async (props, formProps, expected) => {
  const { submitted, pad } = await setUp(props, { defaultValues: { mark: other }, ...formProps })
  await sign(area())
  expect([pad().value, (await submitted()).mark]).toEqual([other, expected])
})

it('can unregister', async () => {
  const { update, submitted } = await setUp({ shouldUnregister: true })
  await sign(area())
  await update({ shown: false })
  expect(await submitted()).toEqual({})
})

describe('with a store', () => {
  let count = 0
  function storeWith(draft: string) {
    const store = createSignatureStore({ name: `form-${count++}` })
    store.getState().setSignature('mark', draft)
    return { store, draft: () => store.getState().signatures.mark }
  }

  it.each<[string, UseFormProps]>([
    ['plain default values', { defaultValues: { mark: '' } }],
    ['no default values', {}],
    ['default values that load', { defaultValues: async () => ({ mark: '' }) }],
    ['a values prop', { values: { mark: '' } }],
    ['shouldUnregister', { defaultValues: { mark: '' }, shouldUnregister: true }],
    ['shouldUnregister and a saved signature', { defaultValues: { mark: other }, shouldUnregister: true }],
  ])('restores a draft under %s', async (_, formProps) => {
    const { store, draft } = storeWith(signed)
    const { submitted, pad } = await setUp({ store }, formProps)
    expect([pad().value, draft(), await submitted()]).toEqual([signed, signed, { mark: signed }])
  })

  it('keeps a draft when values first arrive, and wipes it when they become another record', async () => {
    const { store, draft } = storeWith(signed)
    const { update, pad } = await setUp({ store }, {})
    await update({ values: { mark: '', id: 1 } })
    expect(pad().value).toBe(signed)
    await update({ values: { mark: '', id: 2 } })
    expect([pad().value, draft()]).toEqual(['', undefined])
  })

  describe.each([0, 1])('with %s strokes done and one under way, keeps them and the draft', (done) => {
    const [first, ...rest] = line(20, 150, 300, 150)
    type Page = Awaited<ReturnType<typeof setUp>>

    it.each<[string, UseFormProps, (page: Page) => unknown]>([
      [
        'values with keepDirtyValues',
        { values: { mark: '', id: 1 }, resetOptions: { keepDirtyValues: true } },
        ({ update }) => update({ values: { mark: '', id: 2 } }),
      ],
      [
        'a reset with keepDirtyValues',
        { defaultValues: { mark: '' } },
        ({ call }) => call((form) => (form.watch(), form.reset({ mark: '' }, { keepDirtyValues: true }))),
      ],
      [
        'a reset with keepValues',
        { defaultValues: { mark: '' } },
        ({ call }) => call((form) => form.reset(undefined, { keepValues: true })),
      ],
    ])('through %s', async (_, formProps, refresh) => {
      const { store, draft } = storeWith('')
      const page = await setUp({ store }, formProps)
      const { pad } = page.pad()
      if (done) await sign(area(), [line(20, 20, 300, 20)])
      act(() => (pad.beginStroke(first), pad.updateStroke(rest)))
      await refresh(page)
      expect(measure(draft()).strokes).toBe(done)
      await act(async () => pad.endStroke())
      expect([measure((await page.submitted()).mark).strokes, draft()]).toEqual([done + 1, pad.value])
    })
  })

  it('keeps the draft through keepDirtyValues with keepDefaultValues', async () => {
    const { store, draft } = storeWith('')
    const { call, pad } = await setUp({ store })
    await call((form) => form.formState.dirtyFields)
    await sign(area())
    await call((form) => form.reset({ mark: '' }, { keepDirtyValues: true, keepDefaultValues: true }))
    expect([pad().value, draft()]).toEqual([signed, signed])
  })

  it.each(['a reset button', "the ref's reset()"])('%s empties the field, the form and the draft', async (how) => {
    const { store, draft } = storeWith(signed)
    store.getState().setSignerName('Signer')
    const { call, pad, submitted, state } = await setUp({ store })
    await call(() => (how === 'a reset button' ? document.forms[0] : pad()).reset())
    expect([pad().value, draft(), store.getState().signerName, state().isDirty]).toEqual(['', undefined, '', false])
    expect(await submitted()).toEqual({ mark: '' })
  })

  it.each([true, false])('keeps the field when its draft expires, with the field on the page: %s', async (shown) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    const store = createSignatureStore({ name: 'expiring', maxAge: 1000 })
    store.getState().setSignature('mark', signed)
    const { pad, update } = await setUp({ store })
    await update({ shown })
    await act(async () => void vi.advanceTimersByTime(1100))
    await update({ shown: true })
    const nextForm = await setUp({ store })
    expect([pad().value, localStorage.length, nextForm.pad().value]).toEqual([signed, 0, ''])
  })

  it('restores a draft from a slow storage', async () => {
    const storage = slowStorage()
    createSignatureStore({ name: 'slow', storage, sync: false }).getState().setSignature('mark', signed)
    await expect.poll(() => storage.items.size).toBe(1)
    const { pad } = await setUp({ store: createSignatureStore({ name: 'slow', storage, sync: false }) })
    await waitFor(() => expect(pad().value).toBe(signed))
  })

  it('mirrors strokes, undo and setValue, and follows the store', async () => {
    const { store, draft } = storeWith('')
    const { call, pad } = await setUp({ store })
    await sign(area())
    await press('Undo')
    expect([draft(), pad().canRedo]).toEqual([pad().value, true])
    await call((form) => form.setValue('mark', other))
    expect(draft()).toBe(other)
    await call(() => store.getState().reset())
    expect(pad().value).toBe('')
  })

  it.each([true, false])('wipes the draft and the name on reset, with the field on the page: %s', async (shown) => {
    const { store } = storeWith(signed)
    store.getState().setSignerName('Signer')
    store.getState().setSignature('anotherForm', other)
    const { call, update, pad } = await setUp({ store })
    await update({ shown })
    await call((form) => form.reset())
    await update({ shown: true })
    expect([pad().value, store.getState().signerName, store.getState().signatures]).toEqual([
      '',
      '',
      { anotherForm: other },
    ])
  })

  it('does not take a saved signature for a draft, nor put a draft in a locked field', async () => {
    const [empty, full] = [storeWith(''), storeWith(signed)]
    await setUp({ store: empty.store }, { defaultValues: { mark: other } })
    const { pad } = await setUp({ store: full.store, readOnly: true }, { defaultValues: { mark: other } })
    expect([empty.draft(), pad().value]).toEqual([undefined, other])
  })

  it('keeps each signature with its row in a field array', async () => {
    const { store } = storeWith('')
    let rows!: ReturnType<typeof useFieldArray<{ rows: { mark: string }[] }>>
    function Page() {
      const { control } = useForm({ defaultValues: { rows: [{ mark: '' }, { mark: '' }] } })
      rows = useFieldArray({ control, name: 'rows' })
      return rows.fields.map(({ id, key = id }, index) => (
        <SignatureField
          key={key}
          control={control}
          name={`rows.${index}.mark`}
          store={store}
          penColor={index ? 'navy' : undefined}
        />
      ))
    }
    render(<Page />, { wrapper: StrictMode })
    for (const canvas of screen.getAllByRole('application')) await sign(canvas)
    async function expectAfter(action: () => void, values: string[]) {
      await act(async () => action())
      expect([...document.querySelectorAll('input')].map(({ value }) => value)).toEqual(values)
      expect([0, 1].map((index) => store.getState().signatures[`rows.${index}.mark`] ?? '')).toEqual([
        values[0],
        values[1] ?? '',
      ])
    }
    await expectAfter(() => rows.swap(0, 1), [other, signed])
    await expectAfter(() => rows.remove(0), [signed])
    await expectAfter(() => rows.append({ mark: '' }), [signed, ''])
    await expectAfter(() => rows.move(0, 1), ['', signed])
    await expectAfter(() => rows.remove(1), [''])
    await expectAfter(() => rows.append({ mark: '' }), ['', ''])
  })
})

it('useSignatureField binds a canvas of your own', async () => {
  const onSubmit = vi.fn()
  function Own() {
    const form = useForm({ defaultValues: { mark: '' } })
    const { rootProps, canvasProps, errorMessage, fieldState } = useSignatureField({
      control: form.control,
      name: 'mark',
      rules: { required: 'Sign.' },
    })
    return (
      <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
        <div {...rootProps}>
          <canvas {...canvasProps} />
        </div>
        <output>{errorMessage ?? `touched: ${fieldState.isTouched}`}</output>
        <button>Send</button>
      </form>
    )
  }
  render(<Own />)
  await press('Send')
  expect([screen.getByRole('status').textContent, document.activeElement]).toEqual(['Sign.', area()])
  await sign(area())
  await press('Send')
  expect([screen.getByRole('status').textContent, onSubmit.mock.calls]).toEqual(['touched: true', [[{ mark: signed }]]])
})
