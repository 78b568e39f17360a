import { act, render, screen } from '@testing-library/react'
import { useSignature, type UseSignature, type UseSignatureOptions } from 'paraph'
import { toSVG } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'

function setUp(options: UseSignatureOptions = {}) {
  const renders: UseSignature[] = []
  function Own({ shown = true, ...more }: UseSignatureOptions & { shown?: boolean }) {
    const pad = useSignature({ ...options, ...more })
    renders.push(pad)
    return shown && <canvas {...pad.canvasProps} />
  }
  const { rerender } = render(<Own />)
  return {
    renders,
    now: () => renders.at(-1)!,
    update: (more: Parameters<typeof Own>[0]) => rerender(<Own {...more} />),
  }
}

it('gives the state and the exports of what was signed', async () => {
  const { now } = setUp()
  expect(now()).toMatchObject({ value: '', isEmpty: true, canUndo: false })
  await sign(screen.getByRole('application'))
  expect(now()).toMatchObject({
    value: sampleSignature(),
    isEmpty: false,
    isDrawing: false,
    canUndo: true,
    canRedo: false,
  })
  expect(now().toSVG({ width: 100 })).toBe(toSVG(sampleSignature(), { width: 100 }))
})

it('does not render while the pen moves', () => {
  const { now, renders } = setUp()
  const [first, ...rest] = line(10, 10, 300, 100)
  act(() => void now().pad.beginStroke(first))
  const before = renders.length
  for (const sample of rest) act(() => now().pad.updateStroke(sample))
  expect([renders.length, now().isDrawing]).toEqual([before, true])
})

it('keeps its ink and its actions when the canvas comes and goes', async () => {
  const { now, update } = setUp()
  const { undo } = now()
  await sign(screen.getByRole('application'))
  update({ shown: false })
  update({ shown: true })
  expect(now()).toMatchObject({ value: sampleSignature(), undo })
})

it('uses the latest callbacks and options, and drops those that are gone', async () => {
  const [stale, fresh, onEndStroke] = [vi.fn(), vi.fn(), vi.fn()]
  const { update } = setUp({ onEndStroke })
  update({ onChange: stale, penColor: 'red' })
  update({ onChange: fresh })
  await sign(screen.getByRole('application'))
  expect([stale.mock.calls.length, onEndStroke.mock.calls.length, fresh.mock.lastCall]).toEqual([
    0,
    4,
    [sampleSignature()],
  ])
})

it('says plainly that jsdom cannot make a PNG', () => {
  const { now } = setUp({ defaultValue: sampleSignature() })
  expect(() => now().toDataURL()).toThrow(/no canvas here/)
})

it('sign() says when there is no pad', async () => {
  await expect(sign(document.createElement('p'))).rejects.toThrow(/no signature pad/)
})
