import { render, within } from '@testing-library/react'
import { SignaturePad, type SignaturePadProps } from 'paraph'
import { phone, type PhoneOptions } from 'paraph/live'
import type { RelayOptions } from 'paraph/live/server'
import { de } from 'paraph/locales'
import { sampleSignature, sign } from 'paraph/testing'
import { StrictMode } from 'react'
import { beforeEach, expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'
import { openPhone, until } from '../support/live-ends.js'
import { startRelay } from '../support/relay.js'

const signed = sampleSignature()
const earlier = sampleSignature({ penColor: 'navy' })
const link = (token: string) => `/sign#${token}`

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }))

async function setUp(props: SignaturePadProps = {}, options: RelayOptions = {}) {
  const { url, io } = await startRelay(options)
  // Made anew at each render, as an app writes it.
  const Form = () => (
    <form>
      <SignaturePad name="signature" methods={['draw', phone({ url, link })]} {...props} />
    </form>
  )
  const { container, unmount, rerender } = render(<Form />, { wrapper: StrictMode })
  const form = container.querySelector('form')!
  const token = () => form.querySelector('a')?.hash.slice(1)
  async function nextToken(old?: string) {
    await until(() => expect([undefined, old]).not.toContain(token()))
    return token()!
  }
  const press = (name: string) => within(form).getByRole('button', { name }).click()
  async function pair() {
    press('Phone')
    const signer = openPhone(url, await nextToken())
    await signer.says('ready')
    await sign(signer.canvas)
    return signer
  }
  return {
    form,
    token,
    nextToken,
    press,
    pair,
    unmount,
    rerender: () => rerender(<Form />),
    connections: () => io.of('/paraph').sockets.size,
    value: () => new FormData(form).get('signature'),
    says: (text: string | RegExp) => within(form).findByText(text, {}, { timeout: 20_000 }),
  }
}

it('connects only while it is open', async () => {
  const field = await setUp()
  await new Promise((resolve) => setTimeout(resolve, 200))
  expect(field.connections()).toBe(0)
  field.press('Phone')
  const token = await field.nextToken()
  expect(field.form.querySelector('a')!.href).toBe(`${location.origin}/sign#${token}`)
  field.rerender()
  await until(() => expect([field.connections(), field.token()]).toEqual([1, token]))
  field.press('Draw')
  await until(() => expect(field.connections()).toBe(0))
})

it('shows the ink as it comes, and makes it the value only at Done, as one step to undo', async () => {
  const onChange = vi.fn()
  const field = await setUp({ defaultValue: earlier, onChange })
  const signer = await field.pair()
  await until(() => expect(field.form.querySelectorAll('.paraph-live-ink path')).toHaveLength(4))
  expect(field.value()).toBe(earlier)
  signer.press('Done')
  await signer.says('delivered')
  await field.says(/received from your phone/)
  expect([field.value(), onChange.mock.calls.map(([value]) => value)]).toEqual([signed, [signed]])
  field.press('Undo')
  await until(() => expect(field.value()).toBe(earlier))
})

it('offers a new code when one expires', async () => {
  const field = await setUp({ messages: de }, { ttl: 1500 })
  field.press(de.phone)
  const token = await field.nextToken()
  await field.says(de.phoneExpired)
  expect(field.form.querySelector('svg[role=img]')).toBeNull()
  field.press(de.newCode)
  await field.nextToken(token)
  await field.says(de.phoneWaiting)
})

it('goes on with the same signing after a look at another way to sign', async () => {
  const field = await setUp()
  const signer = await field.pair()
  field.press('Draw')
  await until(() => expect(field.connections()).toBe(1))
  signer.press('Done')
  await signer.says('sending')
  expect(field.value()).toBe('')
  field.press('Phone')
  await signer.says('delivered')
  expect(field.value()).toBe(signed)
})

it("cancels at a reset, so that the last signer's phone cannot sign for the next", async () => {
  const field = await setUp()
  const signer = await field.pair()
  const token = field.token()
  field.form.reset()
  await signer.says('cancelled')
  field.press('Phone')
  await field.nextToken(token)
  expect([field.value(), field.form.querySelector('.paraph-live-ink path')]).toEqual(['', null])
})

it.each(['a reset', 'a signature by mouse'])('cancels at %s while its panel is closed', async (how) => {
  const field = await setUp()
  const signer = await field.pair()
  const token = field.token()
  field.press('Draw')
  await until(() => expect(field.connections()).toBe(1))
  signer.press('Done')
  if (how === 'a reset') field.form.reset()
  else await sign(field.form.querySelector('canvas')!, [line(20, 20, 300, 90)])
  await signer.says('cancelled')
  field.press('Phone')
  await field.nextToken(token)
  expect(field.value()).not.toBe(signed)
})

it('gives a new code for a phone that has died, and after Clear', async () => {
  const field = await setUp()
  const dead = await field.pair()
  const token = field.token()
  dead.unmount()
  field.press('New code')
  await field.nextToken(token)
  const signer = await field.pair()
  signer.press('Done')
  await field.says(/received from your phone/)
  field.press('Clear')
  await field.says(/Scan the code/)
  expect([field.value(), signer.status()]).toEqual(['', 'delivered'])
})

it('cancels when its field goes, and leaves nothing stored', async () => {
  const field = await setUp()
  const signer = await field.pair()
  field.unmount()
  await signer.says('cancelled')
  expect(sessionStorage).toHaveLength(0)
})

it('tells the signer and the developer when the relay refuses', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const field = await setUp({}, { authorize: () => false })
  field.press('Phone')
  await field.says(/did not work/)
  await until(() => expect(error).toHaveBeenCalledWith(expect.stringContaining('The app does not allow this.')))
})

it.each([
  [undefined, /url/],
  [{ link }, /url/],
  [{ url: '', link: '/sign' }, /link, a function/],
])('names what is wrong with its options (%#)', (options, message) => {
  expect(() => phone(options as unknown as PhoneOptions)).toThrow(message)
})
