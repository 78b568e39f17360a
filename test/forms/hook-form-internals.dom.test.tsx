import { act, renderHook } from '@testing-library/react'
import { useController, useForm, type Control, type UseFormReturn } from 'react-hook-form'
import { expect, it, vi } from 'vitest'
import { checkVersion, defaultValueOf, formValueOf, onWriteToRef, watchForm } from '../../packages/form/internals.js'

// What packages/form/internals.ts takes for granted of react-hook-form's private fields. If an upgrade fails here,
// that file has to follow.

type Form = UseFormReturn<{ mark: string }>

async function setUp() {
  const { result } = await act(async () =>
    renderHook(() => {
      const form = useForm({ defaultValues: { mark: 'default' } })
      return { form, ...useController({ control: form.control, name: 'mark' }) }
    }),
  )
  const { form, field } = result.current
  await act(async () => field.onChange('signed'))
  return { form, field, control: form.control as unknown as Control }
}

it('keeps its values and its default values where they are read', async () => {
  const { control } = await setUp()
  expect([formValueOf(control, 'mark'), defaultValueOf(control, 'mark')]).toEqual(['signed', 'default'])
})

it.each<[string, (form: Form) => unknown, string[]]>([
  ['reset()', (form) => form.reset(), ['reset']],
  ['reset(values)', (form) => form.reset({ mark: 'other' }), ['reset']],
  ['keepDirty', (form) => form.reset({ mark: 'other' }, { keepDirty: true }), ['reset']],
  ['keepValues', (form) => form.reset({ mark: 'other' }, { keepValues: true }), ['kept']],
  ['keepDirtyValues', (form) => form.reset({ mark: 'other' }, { keepDirtyValues: true }), ['kept']],
  ['setValue', (form) => form.setValue('mark', 'other', { shouldDirty: true }), []],
  ['resetField', (form) => form.resetField('mark'), []],
  ['a submit', (form) => form.handleSubmit(() => {})(), []],
])('tells %s by its stream of updates', async (_, action, expected) => {
  const { form, control } = await setUp()
  const reset = vi.fn()
  watchForm(control, { reset })
  await act(async () => void (await action(form)))
  expect(reset.mock.calls.flat()).toEqual(expected)
})

it('writes to the ref and then sends its whole state, for resetField', async () => {
  const { form, field, control } = await setUp()
  const heard: string[] = []
  field.ref({ focus() {} })
  onWriteToRef(control, 'mark', () => heard.push('write'))
  watchForm(control, { update: ({ isWholeState }) => isWholeState && heard.push('whole state') })
  await act(async () => form.resetField('mark'))
  expect(heard).toEqual(['write', 'whole state'])
})

it('has the member that tells 7.55 from older releases', async () => {
  const { control } = await setUp()
  checkVersion(control)
  expect(() => checkVersion({ ...control, _subscribe: undefined as never })).toThrow(/react-hook-form 7\.55/)
})
