// "Delivered" waits for the app's hooks, and a reload at either end resumes the signing.
import { render } from '@testing-library/react'
import { useLiveSignature } from 'paraph/live'
import { sampleSignature, sign } from 'paraph/testing'
import { useState } from 'react'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'
import { openDesktop, openPhone, until } from '../support/live-ends.js'
import { startNetwork, startRelay } from '../support/relay.js'

const signed = sampleSignature()
const underline = [line(20, 180, 420, 180)]
const failure = new Error('The database is down.')
const FAILURES = {
  throws() {
    throw failure
  },
  rejects: () => Promise.reject(failure),
}

beforeEach(() => {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false })
  vi.spyOn(console, 'error').mockImplementation((error) => expect(error).toBe(failure))
})

/** A hook whose first call lasts until the test ends it. */
function slowHook() {
  let finish!: () => void
  const hook = vi.fn().mockImplementationOnce(() => new Promise<void>((resolve) => (finish = resolve)))
  return { hook, isCalled: () => until(() => expect(hook).toHaveBeenCalled()), finish: () => finish() }
}

async function signOn(url: string, token: string) {
  const phone = openPhone(url, token)
  await phone.says('ready')
  await sign(phone.canvas)
  return phone
}

describe.each(['desktop', 'relay'] as const)("the %s's hook", (owner) => {
  async function setUp(onComplete: () => unknown) {
    const { url } = await startRelay(owner === 'relay' ? { onComplete } : {})
    const desktop = await openDesktop(owner === 'desktop' ? { url, onComplete } : { url })
    return { desktop, phone: await signOn(url, desktop.token) }
  }

  it.each(Object.entries(FAILURES))('%s: the phone keeps its ink, and can try again with more', async (_, fail) => {
    const hook = vi.fn().mockImplementationOnce(fail)
    const { desktop, phone } = await setUp(hook)
    phone.press('Done')
    await until(() => expect([phone.status(), phone.alert()]).toEqual(['ready', expect.stringMatching(/not be saved/)]))
    expect([phone.value(), desktop.now().value, desktop.now().error?.code]).toEqual([signed, '', 'not-saved'])
    expect(console.error).toHaveBeenCalledWith(failure)

    await sign(phone.canvas, underline)
    phone.press('Done')
    await phone.says('delivered')
    await desktop.shows({ status: 'done', value: phone.value(), error: undefined })
    expect([phone.value() === signed, hook.mock.calls.length]).toEqual([false, 2])
  })

  it('is waited for, and called once however long it takes', async () => {
    const { hook, isCalled, finish } = slowHook()
    const { desktop, phone } = await setUp(hook)
    phone.press('Done')
    await isCalled()
    // Past the phone's heartbeat.
    await new Promise((resolve) => setTimeout(resolve, 2300))
    expect([phone.status(), desktop.now().status]).toEqual(['sending', 'signing'])
    finish()
    await phone.says('delivered')
    expect(hook).toHaveBeenCalledOnce()
  })
})

it('tells the phone even if the hook unmounts its desktop', async () => {
  const { url } = await startRelay()
  let token: string | undefined
  function Desktop({ onComplete }: { onComplete(value: string): void }) {
    token = useLiveSignature({ url, onComplete }).token ?? token
    return null
  }
  function App() {
    const [value, setValue] = useState('')
    return value ? <output>{value}</output> : <Desktop onComplete={setValue} />
  }
  const { container } = render(<App />)
  await until(() => expect(token).toBeDefined())
  const phone = await signOn(url, token!)
  phone.press('Done')
  await phone.says('delivered')
  expect(container.textContent).toBe(signed)
})

it('delivers the highest attempt, when a slow save of an earlier one succeeds first', async () => {
  const first = slowHook()
  const { url, io } = await startRelay({ onComplete: first.hook })
  const network = await startNetwork(url)
  const desktop = await openDesktop({ url: network.url })
  const phone = await signOn(url, desktop.token)
  phone.press('Done')
  await first.isCalled()
  // As from another relay of a cluster, whose own save of the value has failed.
  io.of('/paraph').to(`desktop:${desktop.now().id}`).emit('refused', { code: 'not-saved', message: '' })
  await phone.says('ready')
  await sign(phone.canvas, underline)
  phone.press('Done')
  await until(() => expect(desktop.onComplete).toHaveBeenCalledTimes(2))

  network.cut()
  await desktop.shows({ status: 'connecting' })
  first.finish()
  network.mend()
  await phone.says('delivered')
  const value = phone.value()
  await desktop.shows({ status: 'done', value })
  expect(desktop.onComplete.mock.calls).toEqual([[signed], [value]])
  expect(first.hook.mock.calls).toMatchObject([[{ value: signed, attempt: 1 }], [{ value, attempt: 2 }]])
})

describe('a desktop with persist', () => {
  it('resumes its signing, and forgets it at the end', async () => {
    const { url } = await startRelay()
    const before = await openDesktop({ url, persist: 'lease' })
    const phone = await signOn(url, before.token)
    before.unmount()
    phone.press('Done')
    const after = await openDesktop({ url, persist: 'lease' })
    await phone.says('delivered')
    await after.shows({ token: before.token, value: signed })
    expect(Object.values(sessionStorage)).toEqual(['{"delivered":true}'])
  })

  it('starts afresh when what it kept has expired or is damaged, and without persist', async () => {
    const { url } = await startRelay()
    for (const kept of [JSON.stringify({ key: `${'a'.repeat(24)}.1` }), '{', 'null']) {
      sessionStorage.setItem('lease', kept)
      const desktop = await openDesktop({ url, persist: 'lease' })
      await desktop.shows({ status: 'waiting' })
      desktop.now().cancel()
    }
    await openDesktop({ url })
    expect(sessionStorage).toHaveLength(0)
  })
})

describe('a phone that comes back', () => {
  it('has its ink and its seat at once', async () => {
    const { url } = await startRelay()
    const desktop = await openDesktop({ url })
    const before = await signOn(url, desktop.token)
    before.unmount()
    const onStatusChange = vi.fn()
    const after = openPhone(url, desktop.token, { onStatusChange })
    await after.says('ready')
    expect([after.value(), onStatusChange.mock.calls.flat().includes('busy')]).toEqual([signed, false])
    after.press('Done')
    await desktop.shows({ value: signed })
  })

  it("never gets another signing's ink, and signs where storage is blocked", async () => {
    const { url } = await startRelay()
    const other = await signOn(url, (await openDesktop({ url })).token)
    other.unmount()
    const desktop = await openDesktop({ url })
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(FAILURES.throws)
    const phone = openPhone(url, desktop.token)
    await phone.says('ready')
    expect(phone.value()).toBe('')
    await sign(phone.canvas)
    phone.press('Done')
    await desktop.shows({ value: signed })
  })
})

it("reports a maxValueSize past Socket.IO's limit, and refuses such a value without dropping the phone", async () => {
  const onError = vi.fn()
  const { url } = await startRelay({ maxValueSize: 5000, onError }, { maxHttpBufferSize: 1100 })
  expect(onError.mock.calls).toMatchObject([[{ message: expect.stringMatching(/maxValueSize.*maxHttpBufferSize/) }]])
  const desktop = await openDesktop({ url })
  const phone = await signOn(url, desktop.token)
  phone.press('Done')
  await until(() => expect([phone.status(), phone.alert()]).toEqual(['ready', 'The signature cannot hold any more.']))
  expect(phone.value()).toBe(signed)
})
