import { SignaturePad, SignatureView } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'
import '../support/quiet-console.js'

it('renders the pad with its value where there is no DOM', () => {
  expect(renderToString(<SignaturePad name="mark" defaultValue={sampleSignature()} />)).toContain(
    `value="${sampleSignature()}"`,
  )
})

it('renders a message for a bad value', () => {
  expect(renderToString(<SignaturePad value="nonsense" />)).toContain('could not be opened')
})

it('renders a view with all its ink, even one that will replay', () => {
  expect(renderToString(<SignatureView value={sampleSignature()} replay />).match(/<path/g)).toHaveLength(4)
})
