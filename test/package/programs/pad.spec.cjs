// Jest runs this in jsdom.
const { zodResolver } = require('@hookform/resolvers/zod')
const { fireEvent, render, screen } = require('@testing-library/react')
const { SignaturePad } = require('paraph')
const { default: SignatureCanvas } = require('paraph/compat/react-signature-canvas')
const { decode } = require('paraph/core')
const { SignatureField } = require('paraph/form')
const { createSignatureStore } = require('paraph/store')
const { sampleSignature, sign } = require('paraph/testing')
const { signatureSchema } = require('paraph/zod')
const { createElement, createRef } = require('react')
const { useForm } = require('react-hook-form')
const { z } = require('zod')

const complain = jest.spyOn(console, 'error')
beforeEach(() => {
  complain.mockClear()
})
afterEach(() => {
  jest.useRealTimers()
  expect(complain).not.toHaveBeenCalled()
})

function renderForm(props) {
  const { container } = render(createElement('form', null, createElement(SignaturePad, { name: 'mark', ...props })))
  return container.firstChild
}

test.each(['real', 'fake'])('signs a pad under %s timers', async (timers) => {
  if (timers === 'fake') jest.useFakeTimers()
  const form = renderForm()
  await sign(form)
  expect(new FormData(form).get('mark')).toBe(sampleSignature())
})

test('gives an SVG for format="png", and reports that it had to', async () => {
  const onError = jest.fn()
  const form = renderForm({ format: 'png', onError })
  await sign(form)
  expect(decode(new FormData(form).get('mark'))).toMatchObject({ kind: 'image', type: 'image/svg+xml' })
  expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'export-failed' }))
})

test('has validated a field and stored its draft when sign returns', async () => {
  const store = createSignatureStore({ name: 'draft' })
  const resolver = zodResolver(z.object({ mark: signatureSchema() }))
  function Form() {
    const { control, formState } = useForm({ resolver, mode: 'onChange', defaultValues: { mark: '' } })
    const field = createElement(SignatureField, { control, name: 'mark', store })
    return createElement('form', null, field, createElement('button', { disabled: !formState.isValid }, 'Send'))
  }
  const { container } = render(createElement(Form))
  await sign(container)
  expect(screen.getByText('Send').disabled).toBe(false)
  expect(store.getState().signatures).toEqual({ mark: sampleSignature() })
  expect(localStorage.getItem('draft')).toContain(sampleSignature())
})

test('takes a typed name', () => {
  const form = renderForm()
  fireEvent.click(screen.getByRole('button', { name: /^Type/ }))
  fireEvent.change(screen.getByRole('textbox', { name: /name/i }), { target: { value: 'Zoë 林' } })
  expect(decode(new FormData(form).get('mark')).text).toBe('Zoë 林')
})

test('signs the drop-in', async () => {
  const ref = createRef()
  const { container } = render(createElement(SignatureCanvas, { ref }))
  expect(ref.current.isEmpty()).toBe(true)
  await sign(container)
  expect(ref.current.isEmpty()).toBe(false)
})
