import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { SignaturePad, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { decode, measure } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { createRef, StrictMode, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { feed } from '../support/feed.js'
import { line } from '../support/generated.js'

const saved = sampleSignature()
const stroke = [line(20, 20, 200, 120)]
const area = () => screen.getByRole('application')
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }))

function setUp(props: SignaturePadProps = {}) {
  const ref = createRef<SignaturePadHandle>()
  const onChange = vi.fn()
  const page = (more?: SignaturePadProps) => (
    <form>
      <SignaturePad ref={ref} name="signature" onChange={onChange} {...props} {...more} />
      <button type="reset">Reset</button>
    </form>
  )
  const { container, rerender } = render(page(), { wrapper: StrictMode })
  const form = container.querySelector('form')!
  return {
    form,
    onChange,
    handle: ref.current!,
    update: (more?: SignaturePadProps) => rerender(page(more)),
    sent: () => new FormData(form).get('signature'),
  }
}

describe('uncontrolled', () => {
  it('calls onChange once for each stroke, undo, redo and clear', async () => {
    const { onChange, sent } = setUp()
    await sign(area(), stroke)
    const value = sent()
    for (const name of ['Undo', 'Redo', 'Clear', 'Undo']) await press(name)
    expect(onChange.mock.calls.flat()).toEqual([value, '', value, '', value])
    expect(measure(value as string).strokes).toBe(1)
  })

  it('starts from defaultValue, and returns to it on reset without onChange', async () => {
    const { onChange, sent, handle } = setUp({ defaultValue: saved })
    expect(sent()).toBe(saved)
    await sign(area(), stroke)
    await press('Reset')
    expect([sent(), handle.value, handle.canUndo, onChange.mock.calls.length]).toEqual([saved, saved, false, 1])
  })

  it('keeps its ink when the reset is prevented', async () => {
    const { form, sent } = setUp()
    form.addEventListener('reset', (event) => event.preventDefault())
    await sign(area())
    await press('Reset')
    expect(sent()).toBe(saved)
  })
})

describe('controlled', () => {
  it('keeps its history while the value is echoed', async () => {
    function Page() {
      const [value, setValue] = useState<string | null>(null)
      return <SignaturePad value={value} onChange={setValue} name="signature" />
    }
    const { container } = render(<Page />, { wrapper: StrictMode })
    await sign(area())
    await press('Undo')
    expect(measure(container.querySelector('input')!.value).strokes).toBe(3)
  })

  it('shows a new value with no onChange and no history', () => {
    const { update, onChange, handle, sent } = setUp({ value: '' })
    update({ value: saved })
    expect([handle.signature, handle.canUndo, sent()]).toEqual([decode(saved), false, saved])
    update({ value: null })
    expect([handle.isEmpty, sent(), onChange.mock.calls]).toEqual([true, '', []])
  })

  it('loses no stroke to an echo that comes late', async () => {
    const { update, onChange, handle } = setUp({ value: '' })
    await sign(area())
    for (const [value] of onChange.mock.calls) {
      update({ value })
      expect(handle.value).toBe(saved)
    }
  })

  it('returns to a value that the app does not change', () => {
    vi.useFakeTimers()
    const { handle, sent } = setUp({ value: saved })
    act(() => feed(handle.pad, stroke[0]))
    act(() => void vi.runAllTimers())
    expect([handle.value, sent()]).toEqual([saved, saved])
  })
})

describe('in a form', () => {
  it('required refuses nothing and a stray dot, and says so', async () => {
    const { form } = setUp({ required: true })
    const check = () => act(async () => form.checkValidity())
    expect(await check()).toBe(false)
    expect(screen.getByRole('alert').textContent).toBe('Please add your signature.')
    await sign(area(), [[{ x: 9, y: 9 }]])
    expect(await check()).toBe(false)
    expect(screen.getByRole('alert').textContent).toMatch(/too small/)
    await sign(area())
    expect(await check()).toBe(true)
    expect(screen.queryByRole('alert')).toBeNull()
  })

  it('required refuses ink that cannot be seen, as a server would', async () => {
    const { form } = setUp({ required: true, penColor: 'transparent' })
    await sign(area())
    expect(await act(async () => form.checkValidity())).toBe(false)
  })

  it.each([
    ['disabled', null],
    ['readOnly', saved],
  ])('%s takes no ink and submits as a native control does', async (name, expected) => {
    const { sent, onChange } = setUp({ [name]: true, defaultValue: saved })
    await sign(area(), stroke)
    expect([sent(), onChange.mock.calls]).toEqual([expected, []])
  })

  it('follows a disabled fieldset around it', async () => {
    const onChange = vi.fn()
    const page = (disabled: boolean) => (
      <fieldset disabled={disabled}>
        <SignaturePad onChange={onChange} />
      </fieldset>
    )
    const { rerender } = render(page(true))
    await sign(area(), stroke)
    await act(async () => rerender(page(false)))
    await sign(area(), stroke)
    expect(onChange).toHaveBeenCalledOnce()
  })

  it('joins a form elsewhere, and takes focus and its name from a label', async () => {
    render(
      <>
        <form id="elsewhere" />
        <label htmlFor="mark">Tenant</label>
        <SignaturePad id="mark" name="mark" form="elsewhere" defaultValue={saved} />
      </>,
    )
    expect(new FormData(document.forms[0]).get('mark')).toBe(saved)
    await userEvent.click(screen.getByText('Tenant'))
    expect(document.activeElement).toBe(screen.getByRole('application', { name: /Tenant/ }))
  })

  it("reaches the form's onChange, with the value already in the form", async () => {
    const seen: unknown[] = []
    render(
      <form onChange={({ currentTarget }) => seen.push(new FormData(currentTarget).get('mark'))}>
        <SignaturePad name="mark" />
      </form>,
    )
    await sign(area())
    expect([seen.length, seen.at(-1)]).toEqual([4, saved])
  })

  it('reports blur only when focus leaves the whole widget', async () => {
    const onBlur = vi.fn()
    setUp({ onBlur, allowTyping: false, defaultValue: saved })
    await userEvent.tab()
    await userEvent.tab()
    expect(onBlur).not.toHaveBeenCalled()
    await userEvent.tab()
    expect(onBlur).toHaveBeenCalledOnce()
  })
})

it('reports a bad value once, shows a message, and keeps the value until asked', async () => {
  const onError = vi.fn()
  const cut = saved.slice(0, 50)
  const { sent, onChange, update } = setUp({ value: cut, onError })
  update()
  expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['damaged'])
  expect(screen.getByRole('alert').textContent).toMatch(/could not be opened/)
  expect([sent(), onChange.mock.calls]).toEqual([cut, []])
  await press('Clear')
  expect(onChange.mock.calls).toEqual([['']])
})

it('reports a bad option and still signs', async () => {
  const onError = vi.fn()
  const { sent } = setUp({ maxWidth: -1, onError })
  await sign(area())
  expect([onError.mock.calls.length, sent()]).toEqual([1, saved])
})

it('hydrates what a server rendered', async () => {
  const page = (
    <StrictMode>
      <SignaturePad name="mark" label="Signature" defaultValue={saved} required />
    </StrictMode>
  )
  const container = document.body.appendChild(document.createElement('form'))
  // React 18 warns of layout effects here, since this "server" has a document. server-rendering.test.tsx has none.
  vi.mocked(console.error).withImplementation(
    () => {},
    () => void (container.innerHTML = renderToString(page)),
  )
  expect(new FormData(container).get('mark')).toBe(saved)
  const onRecoverableError = vi.fn()
  vi.mocked(console.error).mockClear()
  const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }))
  await sign(container, stroke)
  expect(measure(new FormData(container).get('mark') as string).strokes).toBe(5)
  expect([onRecoverableError.mock.calls, vi.mocked(console.error).mock.calls]).toEqual([[], []])
  act(() => root.unmount())
  container.remove()
})

describe('typing', () => {
  it('signs by keyboard alone, in any script, and one undo takes it back', async () => {
    const { sent } = setUp({ font: 'serif' })
    await userEvent.keyboard('{Tab}{Tab}{Enter}署名 توقيع')
    expect(decode(sent() as string)).toEqual({ kind: 'typed', text: '署名 توقيع', font: 'serif' })
    expect(screen.getByRole('status').textContent).toBe('Signed.')
    await press('Undo')
    expect([sent(), screen.getByRole<HTMLInputElement>('textbox').value]).toEqual(['', ''])
  })

  it('leaves drawn ink alone until a name is typed, and undo brings it back', async () => {
    const { sent } = setUp({ defaultValue: saved })
    await press('Type')
    expect(sent()).toBe(saved)
    await userEvent.type(screen.getByRole('textbox'), 'Ink')
    await press('Undo')
    expect(sent()).toBe(saved)
  })

  it('can be turned off', () => {
    setUp({ allowTyping: false })
    expect(screen.queryByText('Type')).toBeNull()
  })
})

it('ties its label, description and error to the drawing area', () => {
  setUp({ label: 'Tenant', description: 'In full.', error: 'Missing.', required: true })
  const named = screen.getByRole('application', {
    name: 'Tenant',
    description: 'Missing. In full. Not signed. Required.',
  })
  expect(named.getAttribute('aria-invalid')).toBe('true')
})

it('shows and announces only texts that can be translated', async () => {
  const keys =
    'pad hint undo redo clear mode draw type typeName empty signed isRequired isReadOnly required tooLittleInk badValue tooLarge'
  const { form } = setUp({ required: true, messages: Object.fromEntries(keys.split(' ').map((key) => [key, '§'])) })
  const texts = () =>
    [...form.firstElementChild!.querySelectorAll(':not(style)')]
      .flatMap((node) => [node.textContent, node.getAttribute('aria-label'), node.getAttribute('placeholder')])
      .join('')
  act(() => void form.checkValidity())
  expect(texts()).toMatch(/^[§ ]+$/)
  await userEvent.click(screen.getAllByRole('button')[1])
  await userEvent.type(screen.getByRole('textbox'), 'x')
  expect(texts()).toMatch(/^[§ ]+$/)
})
