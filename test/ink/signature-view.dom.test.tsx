import { act, render, screen } from '@testing-library/react'
import { SignatureView, type ReplayControls } from 'paraph'
import { createTypedSignature, encode } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { createRef, StrictMode } from 'react'
import { expect, it, vi } from 'vitest'

const value = sampleSignature()
const fills = () => [...document.querySelectorAll('path')].map((path) => path.getAttribute('fill'))

it('shows ink as a named image, in the text colour, at the size asked for', () => {
  render(<SignatureView value={value} width={120} height={40} label="Tenant" />)
  const image = screen.getByRole('img', { name: 'Tenant' })
  expect([image.getAttribute('width'), image.getAttribute('height'), fills()]).toEqual([
    '120',
    '40',
    Array(4).fill('currentColor'),
  ])
})

it('shows a typed name as text, and says when there is no signature', () => {
  render(
    <>
      <SignatureView value={encode(createTypedSignature('<b>Ink</b>'))} />
      <SignatureView value="" />
    </>,
  )
  expect(screen.getByRole('img', { name: 'Signature: <b>Ink</b>' }).textContent).toBe('<b>Ink</b>')
  expect(screen.getByRole('img', { name: 'Not signed.' }).innerHTML).toBe('')
})

it('shows a message for a bad value, and reports it once', () => {
  const onError = vi.fn()
  const view = () => <SignatureView value={value.slice(0, 40)} onError={(error) => onError(error.code)} />
  const { rerender, container } = render(view())
  rerender(view())
  expect([container.textContent, onError.mock.calls]).toEqual([
    'The saved signature could not be opened.',
    [['damaged']],
  ])
})

it('replays inside a frame that does not move, and can be scrubbed', () => {
  vi.useFakeTimers()
  const [ref, onEnd] = [createRef<ReplayControls>(), vi.fn()]
  const { unmount } = render(<SignatureView ref={ref} value={value} replay onEnd={onEnd} />, { wrapper: StrictMode })
  const box = () => screen.getByRole('img').getAttribute('viewBox')
  const start = box()
  expect(fills()).toHaveLength(0)
  act(() => void vi.advanceTimersByTime(100))
  expect(fills()).toHaveLength(1)
  act(() => void vi.runAllTimers())
  expect([fills().length, box(), onEnd.mock.calls.length]).toEqual([4, start, 1])
  act(() => ref.current!.seek(ref.current!.totalTime / 2))
  expect(fills()).toHaveLength(3)
  act(() => ref.current!.play())
  unmount()
  expect(vi.getTimerCount()).toBe(0)
})
