import { act, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { SignaturePad, useSignature, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { createTypedSignature, decode, encode, measure } from 'paraph/core'
import { readDataUrl } from 'paraph/core/codec/internal'
import { sampleSignature, sign } from 'paraph/testing'
import * as React from 'react'
import { describe, expect, it, vi } from 'vitest'
import { feed } from '../support/feed.js'
import { line } from '../support/generated.js'

const { Activity, createRef, StrictMode, useActionState } = React
const saved = sampleSignature()
const other = sampleSignature({ penColor: 'navy' })
const strokeAt = (y: number) => line(20, y, 300, y)
const form = () => document.forms[0]
const posted = () => new FormData(form()).get('mark') as string
const wait = (ms: number) => act(() => void vi.advanceTimersByTime(ms))

function setUp(props: SignaturePadProps = {}, onSubmit = vi.fn()) {
  const ref = createRef<SignaturePadHandle>()
  const onChange = vi.fn()
  const page = (more?: SignaturePadProps, hidden = false) => {
    const pad = <SignaturePad ref={ref} name="mark" onChange={onChange} {...props} {...more} />
    return (
      <form onSubmit={(event) => (event.preventDefault(), onSubmit(posted()))}>
        {Activity ? <Activity mode={hidden ? 'hidden' : 'visible'}>{pad}</Activity> : pad}
      </form>
    )
  }
  const { rerender } = render(page(), { wrapper: StrictMode })
  const { pad } = ref.current!
  return {
    pad,
    onChange,
    onSubmit,
    update: (more?: SignaturePadProps, hidden?: boolean) => rerender(page(more, hidden)),
    draw: (y: number) => act(() => feed(pad, strokeAt(y))),
    press: (y: number) => act(() => (pad.beginStroke(strokeAt(y)[0]), pad.updateStroke(strokeAt(y).slice(1)))),
  }
}

describe.runIf(useActionState)('a form action', () => {
  it('leaves an empty pad for the next signer, or the default that came with the reset', async () => {
    const received: unknown[] = []
    function Page() {
      const [kept, action] = useActionState((_: string, data: FormData) => {
        received.push(data.get('mark'))
        return received.length === 1 ? (data.get('mark') as string) : ''
      }, '')
      return (
        <form action={action}>
          <SignaturePad name="mark" defaultValue={kept} />
        </form>
      )
    }
    render(<Page />, { wrapper: StrictMode })
    await sign(form())
    const after = []
    for (let count = 0; count < 3; count++) {
      await act(async () => form().requestSubmit())
      after.push(posted())
    }
    expect([received, after]).toEqual([
      [saved, saved, ''],
      [saved, '', ''],
    ])
    expect(screen.getByRole<HTMLButtonElement>('button', { name: 'Undo' }).disabled).toBe(true)
  })
})

describe.runIf(Activity)('while hidden', () => {
  it('is reset', () => {
    const { draw, update, pad } = setUp()
    draw(20)
    update({}, true)
    act(() => form().reset())
    expect(posted()).toBe('')
    update({}, false)
    expect([posted(), pad.canUndo, screen.getByRole('status').textContent]).toEqual(['', false, 'Not signed.'])
  })

  it('takes a new value, and is checked by it', async () => {
    const { update, pad } = setUp({ value: saved, required: true })
    await act(async () => update({ value: other }, true))
    expect(posted()).toBe(other)
    await act(async () => update({ value: '' }, true))
    expect([posted(), await act(async () => form().checkValidity())]).toEqual(['', false])
    update({ value: '' }, false)
    expect([pad.value, screen.getByRole('status').textContent]).toEqual(['', 'Not signed. Required.'])
  })

  it('posts the latest value though it has never been shown', async () => {
    const page = (value: string) => (
      <form>
        <Activity mode="hidden">
          <SignaturePad name="mark" value={value} />
        </Activity>
      </form>
    )
    const { rerender } = await act(async () => render(page(saved)))
    await act(async () => rerender(page(other)))
    expect(posted()).toBe(other)
  })
})

describe('an owner', () => {
  it('that is silent has refused, but only after the pad has waited, and a late echo brings all the ink back', () => {
    vi.useFakeTimers()
    const { draw, onChange, update } = setUp({ value: '' })
    draw(20)
    draw(40)
    const [first, both] = onChange.mock.calls.flat()
    wait(2900)
    expect(posted()).toBe(both)
    wait(200)
    expect(posted()).toBe('')
    update({ value: first })
    expect(posted()).toBe(both)
  })

  it('is not taken to have refused under the pen', () => {
    vi.useFakeTimers()
    const { draw, press, pad } = setUp({ value: '' })
    draw(20)
    press(40)
    wait(20_000)
    act(pad.endStroke)
    expect(measure(posted()).strokes).toBe(2)
  })

  it('that is left with ink from before a reset is told what the pad holds', () => {
    const { draw, onChange, update } = setUp({ value: '' })
    draw(20)
    act(() => form().reset())
    update({ value: onChange.mock.lastCall![0] })
    expect([posted(), onChange.mock.lastCall]).toEqual(['', ['']])
  })

  it('keeps the whole of its signature through a reset, with no history', () => {
    const { draw, onChange, update, pad } = setUp({ value: '' })
    draw(20)
    draw(40)
    const [first, both] = onChange.mock.calls.flat()
    update({ value: first })
    act(() => form().reset())
    expect([posted(), pad.canUndo]).toEqual([both, false])
  })

  it('empties the pad by going to undefined, and may start there', () => {
    const { draw, onChange, update, pad } = setUp()
    draw(20)
    draw(40)
    update({ value: onChange.mock.calls[0][0] })
    expect([measure(posted()).strokes, pad.canUndo]).toEqual([2, true])
    update({ value: undefined })
    expect([posted(), pad.canUndo]).toEqual(['', false])
  })

  it.each([
    ['returns a handler, as Formik does', () => () => {}],
    ['reads an event', (event: never) => (event as { target: HTMLInputElement }).target.value],
    ['reads an event later, as register does', async (event: never) => (event as { target: Element }).target.name],
  ])('whose onChange %s is told that it gets the value', async (_, onChange) => {
    const onError = vi.fn()
    setUp({ onChange, onError })
    await sign(form(), [strokeAt(20)])
    expect(onError.mock.lastCall![0].message).toMatch(/not an event/)
  })
})

it('the hook gives the value that it shows', () => {
  let signing!: ReturnType<typeof useSignature>
  const Own = () => <canvas {...(signing = useSignature({ value: '' })).canvasProps} />
  render(<Own />)
  act(() => feed(signing.pad, strokeAt(20)))
  expect(measure(signing.value).strokes).toBe(1)
})

it('is reset before reset() returns, though a listener stops the event', () => {
  const { draw } = setUp()
  draw(20)
  form().addEventListener('reset', (event) => event.stopPropagation())
  act(() => form().reset())
  expect(posted()).toBe('')
})

it('follows a form that comes later, by its id', () => {
  const ref = createRef<SignaturePadHandle>()
  render(<SignaturePad ref={ref} name="mark" form="late" />)
  act(() => feed(ref.current!, strokeAt(20)))
  render(<form id="late" />)
  act(() => form().reset())
  expect(ref.current!.isEmpty).toBe(true)
})

describe('a submit in mid-stroke', () => {
  it('has that ink, and the stroke goes on as one step', () => {
    const { press, pad, onSubmit } = setUp({ required: true })
    press(20)
    act(() => form().requestSubmit())
    expect(Math.round(measure(onSubmit.mock.lastCall![0]).length)).toBe(280)
    act(() => (pad.updateStroke(line(300, 20, 300, 120)), pad.endStroke()))
    expect([measure(posted()).strokes, Math.round(measure(posted()).length / 10)]).toEqual([1, 38])
    act(pad.undo)
    expect(posted()).toBe('')
  })

  it('is still refused for too little ink', () => {
    const { pad, onSubmit } = setUp({ required: true })
    act(() => void pad.beginStroke({ x: 9, y: 9 }))
    act(() => form().requestSubmit())
    expect([onSubmit.mock.calls, screen.getByRole('alert').textContent]).toEqual([[], expect.stringMatching(/small/)])
  })
})

it('sends the same picture when its data URL has line breaks', () => {
  const value = 'data:image/svg+xml,<svg\nxmlns="http://www.w3.org/2000/svg"\r\nwidth="90"\nheight="40"></svg>'
  const { update } = setUp({ value })
  expect(readDataUrl(posted())).toBe(readDataUrl(value))
  update({ value: saved.replace(/.{76}/g, '$&\r\n') })
  expect(decode(posted())).toEqual(decode(saved))
})

it('names the field in its blur event, and looks invalid when a form library says so', async () => {
  const names: string[] = []
  const { update } = setUp({ allowTyping: false, onBlur: (event) => names.push(event.target.getAttribute('name')!) })
  await userEvent.keyboard('{Tab}{Tab}')
  const looksInvalid = (given: SignaturePadProps['aria-invalid']) => {
    update({ 'aria-invalid': given })
    return form().querySelector('.paraph')!.hasAttribute('data-invalid')
  }
  expect([names, ([true, 'true', false, 'false'] as const).map(looksInvalid)]).toEqual([
    ['mark'],
    [true, true, false, false],
  ])
})

it('takes no focus for a typed name that arrives', () => {
  setUp().update({ value: encode(createTypedSignature('Ink')) })
  expect([screen.getByRole<HTMLInputElement>('textbox').value, document.activeElement]).toEqual(['Ink', document.body])
})
