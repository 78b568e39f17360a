import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import type { SignaturePadHandle } from 'paraph'
import { useSignatureField } from 'paraph/form'
import * as Signature from 'paraph/parts'
import { sampleSignature, sign } from 'paraph/testing'
import { createRef, forwardRef, StrictMode, type ComponentProps, type ReactNode } from 'react'
import { useForm } from 'react-hook-form'
import { expect, it, vi } from 'vitest'

const signed = sampleSignature()
const area = () => screen.getByRole('application')
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }))
const posted = () => new FormData(document.forms[0]).get('mark')
const inForm = (content: ReactNode) => render(<form>{content}</form>, { wrapper: StrictMode })

const Button = forwardRef<HTMLButtonElement, ComponentProps<'button'>>((props, ref) => <button {...props} ref={ref} />)

const all = (
  <>
    <Signature.Label>Tenant</Signature.Label>
    <Signature.Canvas />
    <Signature.Hint />
    <Signature.Methods button={<Button className="tab" />} />
    <Signature.Undo />
    <Signature.Redo />
    <Signature.Clear />
    <Signature.Panel />
    <Signature.Description>In full.</Signature.Description>
    <Signature.Error />
  </>
)

it('are a form field with no styles: required, focus on error, announcements and reset', async () => {
  const { container } = inForm(
    <Signature.Root name="mark" required>
      {all}
    </Signature.Root>,
  )
  expect([container.querySelector('style,[class*=paraph]'), screen.getByText('Sign here')]).toEqual([
    null,
    expect.anything(),
  ])
  act(() => void document.forms[0].checkValidity())
  act(() => container.querySelector('input')!.focus())
  const description = 'Please add your signature. In full. Not signed. Required.'
  expect(document.activeElement).toBe(screen.getByRole('application', { name: 'Tenant', description }))

  await sign(screen.getByText('Tenant'))
  expect([posted(), screen.queryByRole('alert'), screen.queryByText('Sign here')]).toEqual([signed, null, null])
  await press('Clear')
  await press('Undo')
  expect(posted()).toBe(signed)
  act(() => document.forms[0].reset())
  expect([posted(), screen.getByRole('group', { name: 'Tenant' }).dataset.empty]).toEqual(['', ''])
})

it('refer only to parts that are there', () => {
  render(
    <Signature.Root error="Missing.">
      <Signature.Canvas />
    </Signature.Root>,
  )
  const ids = area().getAttribute('aria-describedby')!.split(' ')
  expect([ids.map((id) => document.getElementById(id)?.textContent), area().getAttribute('aria-label')]).toEqual([
    ['Not signed.'],
    'Signature pad',
  ])
})

it('type a name in a box of the design system, which may wrap its input', async () => {
  const Box = forwardRef<HTMLDivElement, ComponentProps<'input'>>((props, ref) => (
    <div ref={ref}>
      <input {...props} />
    </div>
  ))
  inForm(
    <Signature.Root name="mark">
      <Signature.Methods />
      <Signature.Panel nameInput={<Box />} />
    </Signature.Root>,
  )
  await press('Type')
  await userEvent.keyboard('Ink')
  expect([screen.getByRole<HTMLInputElement>('textbox').value, posted()]).toEqual(['Ink', expect.stringMatching(/^pQ/)])
})

it('merge classes, styles, refs and handlers with asChild, and a handler can prevent the action', async () => {
  const [partRef, childRef] = [createRef<HTMLButtonElement>(), createRef<HTMLButtonElement>()]
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  inForm(
    <Signature.Root name="mark" defaultValue={signed} asChild>
      <section className="own">
        <Signature.Clear asChild ref={partRef} className="a" style={{ top: 1 }}>
          <Button ref={childRef} className="b" style={{ left: 2 }} onClick={onClick}>
            Wipe
          </Button>
        </Signature.Clear>
      </section>
    </Signature.Root>,
  )
  const button = screen.getByRole('button')
  expect([button.className, button.style.cssText, partRef.current, childRef.current]).toEqual([
    'a b',
    'top: 1px; left: 2px;',
    button,
    button,
  ])
  expect(button.parentElement!.matches('section.own[role=group][data-mode=draw]')).toBe(true)
  await press('Wipe')
  expect(posted()).toBe(signed)
  await press('Wipe')
  expect(posted()).toBe('')
})

it('keep a stroke through renders that give the canvas a new ref, and call handlers of their own', async () => {
  const [onRoot, onCanvas] = [vi.fn(), vi.fn()]
  function Inner() {
    const { isDrawing } = Signature.useSignatureContext()
    return <Signature.Canvas ref={() => {}} title={`${isDrawing}`} onPointerUp={onCanvas} />
  }
  const handle = createRef<SignaturePadHandle>()
  inForm(
    <Signature.Root name="mark" ref={handle} onPointerDown={onRoot}>
      <Inner />
    </Signature.Root>,
  )
  const { beginStroke, endStroke } = handle.current!.pad
  act(() => void beginStroke({ x: 9, y: 9 }))
  expect(area().title).toBe('true')
  act(endStroke)
  await sign(area())
  expect([onRoot.mock.calls.length, onCanvas.mock.calls.length]).toEqual([4, 4])
})

it.each(['disabled', 'readOnly'])('take no ink and have no working buttons when %s', async (name) => {
  inForm(
    <Signature.Root name="mark" defaultValue={signed} {...{ [name]: true }}>
      {all}
    </Signature.Root>,
  )
  await sign(area(), [[{ x: 5, y: 5 }]])
  const working = screen.getAllByRole<HTMLButtonElement>('button').filter(({ disabled }) => !disabled)
  expect([document.querySelector('input')!.value, working]).toEqual([signed, []])
})

it("show useSignatureField's own pad and error", async () => {
  const onSubmit = vi.fn()
  function Page() {
    const form = useForm({ defaultValues: { mark: '' } })
    const field = useSignatureField({ control: form.control, name: 'mark', required: true })
    return (
      <form onSubmit={form.handleSubmit((values) => (onSubmit(values), form.reset()))}>
        <Signature.Root {...field.rootProps}>{all}</Signature.Root>
        <output>{`${field.canUndo} ${field.fieldState.isTouched}`}</output>
        <button>Send</button>
      </form>
    )
  }
  const { container } = render(<Page />, { wrapper: StrictMode })
  await press('Send')
  expect([screen.getByRole('alert').textContent, document.activeElement]).toEqual([
    'Please add your signature.',
    area(),
  ])
  await sign(area())
  expect(container.querySelector('output')!.textContent).toBe('true false')
  await press('Send')
  expect([onSubmit.mock.calls, posted()]).toEqual([[[{ mark: signed }]], ''])
})

it.each<[string, ReactNode, RegExp]>([
  ['a part outside Root', <Signature.Undo />, /Undo must be used inside the Root/],
  ['asChild with text', <Signature.Root asChild>text</Signature.Root>, /exactly one element/],
  ['an unknown method', <Signature.Root methods={['upload' as never]} />, /Unknown method "upload"/],
  ['a method with no panel', <Signature.Root methods={[{ id: 'a', label: 'A' } as never]} />, /Unknown method "a"/],
  ['a method twice', <Signature.Root methods={['draw', 'draw']} />, /"draw" twice/],
  ['no method', <Signature.Root methods={['type']} allowTyping={false} />, /at least one/],
])('say what is wrong with %s', (_, content, message) => {
  // React 18 also logs what is thrown.
  vi.mocked(console.error).mockImplementation(() => {})
  const quiet = (event: Event) => event.preventDefault()
  addEventListener('error', quiet)
  expect(() => render(content)).toThrow(message)
  removeEventListener('error', quiet)
})

it('gives the label one control, and still names the group', () => {
  inForm(<Signature.Root name="mark">{all}</Signature.Root>)
  expect(screen.getByLabelText('Tenant')).toBe(area())
  expect(screen.getByRole('group', { name: 'Tenant' }).contains(area())).toBe(true)
})

it("RootProvider shows a form library's field, beside an onBlur of the app's", async () => {
  const [onBlur, onSubmit] = [vi.fn(), vi.fn()]
  function Page() {
    const form = useForm({ defaultValues: { mark: '' } })
    const field = useSignatureField({ name: 'mark', control: form.control, required: true })
    return (
      <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
        <Signature.RootProvider value={field} onBlur={onBlur}>
          {all}
        </Signature.RootProvider>
        <button>Send</button>
        <output data-testid="state">{`${field.isEmpty} ${field.fieldState.isTouched}`}</output>
      </form>
    )
  }
  render(<Page />, { wrapper: StrictMode })
  await press('Send')
  expect([screen.getByRole('alert').textContent, document.activeElement]).toEqual([
    'Please add your signature.',
    area(),
  ])
  await sign(area())
  await press('Send')
  expect([onSubmit.mock.calls, screen.getByTestId('state').textContent]).toEqual([[[{ mark: signed }]], 'false true'])
  expect(onBlur).toHaveBeenCalled()
})

it("a part of the app's own can clear the pad and go on signing from its panel", async () => {
  function Panel({ sign: use }) {
    const { clear } = Signature.useSignatureContext()
    return <button type="button" onClick={async () => (clear(), await null, use(signed))} children="Stamp it" />
  }
  inForm(<Signature.Root name="mark" methods={[{ id: 'stamp', label: 'Stamp', Panel }]} children={all} />)
  await press('Stamp it')
  expect(posted()).toBe(signed)
})
