import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { saved, SignaturePad, type PanelProps, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { createTypedSignature, decode, encode } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { createRef, StrictMode } from 'react'
import { expect, it, vi } from 'vitest'

const drawn = sampleSignature()
const navy = sampleSignature({ penColor: 'navy' })
const typed = encode(createTypedSignature('Ink'))
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }))
const chosen = () => document.querySelector('.paraph-modes [aria-pressed=true]')?.textContent

function setUp(props: () => SignaturePadProps) {
  const ref = createRef<SignaturePadHandle>()
  const page = () => (
    <form>
      <SignaturePad ref={ref} {...props()} />
    </form>
  )
  const { rerender } = render(page(), { wrapper: StrictMode })
  const changes: unknown[] = []
  ref.current!.pad.on('change', ({ reason, method }) => changes.push([reason, method]))
  return { pad: ref.current!.pad, changes, rerender: () => rerender(page()) }
}

function ownMethod() {
  const given: PanelProps[] = []
  const method = { id: 'stamp', label: 'Stamp', Panel: (props: PanelProps) => (given.push(props), (<p>Own panel</p>)) }
  return { method, sign: (value: Parameters<PanelProps['sign']>[0]) => act(async () => given.at(-1)!.sign(value)) }
}

it('keeps the signature while other methods are looked at, and takes no ink there', async () => {
  const { pad, changes } = setUp(() => ({ defaultValue: drawn, methods: ['draw', 'type', saved([navy])] }))
  for (const name of ['Saved', 'Type', 'Saved']) await press(name)
  await sign(screen.getByRole('application'))
  await press('Draw')
  expect([pad.value, changes]).toEqual([drawn, []])
})

it('uses a saved signature at a tap, as one step to undo, and stays on its panel', async () => {
  const { pad, changes, rerender } = setUp(() => ({
    defaultValue: drawn,
    methods: ['draw', 'type', saved([navy, typed])],
  }))
  await press('Saved')
  await press('Use saved signature 2')
  rerender()
  const used = screen.getByRole('button', { name: 'Use saved signature 2', pressed: true })
  expect([pad.value, chosen(), document.activeElement]).toEqual([typed, 'Saved', used])
  await press('Undo')
  expect([pad.value, chosen(), changes]).toEqual([
    drawn,
    'Draw',
    [
      ['stroke', 'saved'],
      ['undo', undefined],
    ],
  ])
})

it('reports a damaged saved value, and offers the others', async () => {
  const onError = vi.fn()
  const { pad } = setUp(() => ({ onError, methods: [saved([navy.slice(0, 60), navy]), 'draw'] }))
  expect(screen.getByRole<HTMLButtonElement>('button', { name: /could not be opened/ }).disabled).toBe(true)
  expect([onError.mock.lastCall![0].message, pad.value]).toEqual([
    expect.stringMatching(/Saved signature 1.*damaged/),
    '',
  ])
  await press('Use saved signature 2')
  expect([pad.value, chosen()]).toEqual([navy, 'Saved'])
})

it('turns to Type for a name that a program types', () => {
  const { pad } = setUp(() => ({}))
  act(() => pad.setText('Ink'))
  expect(chosen()).toBe('Type')
})

it('says when nothing is saved, in the language of the pad', () => {
  setUp(() => ({ methods: [saved([]), 'draw'], messages: { saved: 'Gespeichert', noSaved: 'Keine.' } }))
  expect(screen.getByRole('group', { name: 'Gespeichert' }).textContent).toBe('Keine.')
})

it("lets an app's panel sign with a value or a signature, in the pad's format", async () => {
  const own = ownMethod()
  const { pad, changes } = setUp(() => ({ methods: ['draw', own.method], format: 'svg' }))
  await press('Stamp')
  expect([await own.sign(decode(navy)), pad.signature, changes]).toEqual([true, decode(navy), [['stroke', 'stamp']]])
  expect(pad.value).toMatch(/^data:image\/svg/)
})

it.each(['junk', ''])('keeps the signature when a panel signs with %j, and says why', async (value) => {
  const [own, onError] = [ownMethod(), vi.fn()]
  const { pad } = setUp(() => ({ methods: ['draw', own.method], defaultValue: drawn, onError }))
  await press('Stamp')
  expect([await own.sign(value), pad.value, onError.mock.calls.length]).toEqual([false, drawn, 1])
  expect(screen.getByRole('alert').textContent).toMatch(/could not be opened/)
})

it("does not let one signer's panel sign for the next", async () => {
  const own = ownMethod()
  const { pad } = setUp(() => ({ methods: ['draw', own.method] }))
  await press('Stamp')
  act(() => document.forms[0].reset())
  expect([await own.sign(navy), pad.value, chosen()]).toEqual([false, '', 'Draw'])
})

it.each<[SignaturePadProps, string[], number]>([
  [{ methods: ['type'] }, [], 1],
  [{ methods: ['type', 'draw'] }, ['Type', 'Draw'], 1],
  [{ methods: ['draw', 'type', saved([])], allowTyping: false }, ['Draw', 'Saved'], 0],
])('starts with the first of %j', (props, buttons, boxes) => {
  setUp(() => props)
  expect([...document.querySelectorAll('.paraph-modes button')].map(({ textContent }) => textContent)).toEqual(buttons)
  expect(screen.queryAllByRole('textbox')).toHaveLength(boxes)
})
