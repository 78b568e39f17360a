import { render, screen } from '@testing-library/react'
import { SignaturePad } from 'paraph'
import { createSignature, encode, type CaptureOptions } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'

const PENS: CaptureOptions[] = [
  {},
  { taper: false },
  { taper: true, smoothing: 2 },
  { detail: 'shape' },
  { tolerance: 0.1, maxWidth: 9 },
  { minDistance: 5 },
]

it.each(PENS)('sign gives sampleSignature with %j', async (options) => {
  const onChange = vi.fn()
  render(<SignaturePad label="Signature" onChange={onChange} {...options} />)
  await sign(screen.getByRole('application'))
  expect(onChange).toHaveBeenLastCalledWith(sampleSignature(options))
})

it.each(PENS)('SignaturePad draws other strokes as createSignature does with %j', async (options) => {
  const strokes = [line(20, 50, 220, 90, 101)]
  const onChange = vi.fn()
  render(<SignaturePad label="Signature" onChange={onChange} {...options} />)
  await sign(screen.getByRole('application'), strokes)
  expect(onChange).toHaveBeenLastCalledWith(encode(createSignature({ width: 500, height: 200, strokes }, options)))
})
